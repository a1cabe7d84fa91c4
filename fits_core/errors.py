"""Holds the errors whose messages are written for the user."""


class FitsError(ValueError):
    """A request that cannot be met; the message names the cause."""


class InputError(FitsError):
    """An error for text, a setting or a file that cannot be read."""
