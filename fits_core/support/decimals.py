"""Reads numbers as exact decimals, and writes them without needless digits."""

from decimal import Decimal, InvalidOperation

from fits_core.errors import InputError
from fits_core.messages import Message

Number = Decimal | int | float | str

MINUS = "−"
MM_PER_INCH = Decimal("25.4")
MM_PER_UNIT = {"mm": Decimal(1), "cm": Decimal(10), "m": Decimal(1000), "in": MM_PER_INCH}


def exact(value: Number) -> Decimal:
    """Returns a number as a Decimal. A float is rounded to six places, which drops a CAD kernel's noise.

    >>> exact(30.0000000004), exact("41,5")
    (Decimal('30'), Decimal('41.5'))
    """
    if (type(value) is float or type(value) is int) and 1e-3 < value < 1e9:
        return Decimal(f"{value:.6f}".rstrip("0").rstrip("."))
    text = f"{value:.6f}" if isinstance(value, float) else str(value)
    try:
        number = Decimal(text.strip().replace(",", ".").replace(MINUS, "-"))
    except InvalidOperation:
        raise InputError(Message("{0} is not a number", repr(value))) from None
    if not number.is_finite() or abs(number.adjusted()) > 20:
        raise InputError(Message("{0} is not a usable number", repr(value)))
    return trimmed(number)


def trimmed(value: Decimal) -> Decimal:
    """Returns the same value without trailing zeros, an exponent or a negative zero."""
    return Decimal(f"{value.normalize() + 0:f}")


def places(value: Decimal) -> int:
    """Returns how many decimals the value needs."""
    return len(plain(value).partition(".")[2])


def plain(value: Decimal, decimal_mark: str = ".") -> str:
    """Returns the value as text without trailing zeros."""
    return f"{trimmed(value):f}".replace(".", decimal_mark)


def signed(value: Decimal, decimal_mark: str = ".") -> str:
    """Returns the value as text with a plus or a typographic minus. Zero has no sign.

    >>> signed(Decimal(25)), signed(Decimal(0)), signed(Decimal("-6.5"), ",")
    ('+25', '0', '−6,5')
    """
    return ("+" if value > 0 else MINUS if value < 0 else "") + plain(abs(value), decimal_mark)


def json_number(value: Decimal | None) -> int | float | None:
    """Returns the value for JSON: an int if it is whole, so that 25 µm is not printed as 25.0."""
    if value is None:
        return None
    return int(value) if value == value.to_integral_value() else float(value)
