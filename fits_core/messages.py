"""Holds sentences for the user with their template and arguments, so that they can be translated later."""

from collections.abc import Iterable
from typing import Self


class Message(str):
    """An English sentence that keeps its template. An argument that is a Message is translated with it.

    >>> said = Message("the face {0} is gone", "Pin.Face3")
    >>> said, said.template, said.arguments
    ('the face Pin.Face3 is gone', 'the face {0} is gone', ('Pin.Face3',))
    """

    template: str
    arguments: tuple[str, ...]

    def __new__(cls, template: str, *arguments: object) -> Self:
        texts = tuple(map(str, arguments))
        made = super().__new__(cls, template.format(*texts))
        made.template, made.arguments = template, texts
        return made

    def __str__(self) -> str:
        # So that str(error) still has the template.
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[str, ...]]:
        return type(self), (self.template, *self.arguments)


def listed(parts: Iterable[str], separator: str = "; ") -> Message:
    """Joins messages into one Message, in which each part is still translated separately."""
    texts = list(parts)
    return Message(separator.join(f"{{{number}}}" for number in range(len(texts))), *texts)
