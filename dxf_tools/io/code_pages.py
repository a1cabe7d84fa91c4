"""Finds the encoding that a DXF header names, and escapes the letters that the encoding lacks."""

import codecs
import re

from ezdxf.tools.codepage import toencoding

FIRST_UTF8_VERSION = "AC1021"
LONGEST_R12_VALUE, LONGEST_VALUE = 255, 2049
# The name of the error handler that writes \U+XXXX.
ESCAPING = "fits-dxf"
_OTHER_NAMES = {
    "big5": "cp950",
    "gb2312": "gbk",
    "ksc5601": "cp949",
    "johab": "johab",
    "mac-roman": "mac-roman",
}
_UNDECODED_BYTES = range(0xDC80, 0xDD00)


def code_page(name: str) -> str:
    """Returns the name of the Python codec for a value of $DWGCODEPAGE."""
    name = name.strip().lower()
    if dos := re.fullmatch(r"dos(437|85[0257]|86[013-69])", name):
        return f"cp{dos[1]}"
    if re.fullmatch(r"iso8859-[1-9]", name):
        return name
    return _OTHER_NAMES.get(name) or toencoding(name)


def output_encoding(version: str, page: str) -> str:
    """Returns the codec for saving a file of this $ACADVER and $DWGCODEPAGE: UTF-8 from R2007 on."""
    return "utf-8" if version >= FIRST_UTF8_VERSION else code_page(page)


def spelled(text: str, encoding: str) -> str:
    """Returns the text as a file in this encoding holds it, with missing letters escaped.

    >>> print(spelled("Ж ±1", "cp866"))
    Ж \\U+00B11
    """
    return text.encode(encoding, ESCAPING).decode(encoding, "surrogateescape")


def _escape(error: UnicodeError) -> tuple[bytes, int]:
    """Encodes a letter that the code page lacks as a Unicode escape, and an undecoded byte as itself.

    ezdxf's own handler writes ± as \\xb1, which no CAD program reads.
    """
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    if ord(sign) in _UNDECODED_BYTES:
        return sign.encode("ascii", "surrogateescape"), error.start + 1
    units = re.findall("....", sign.encode("utf-16-be", "surrogatepass").hex().upper())
    return "".join(f"\\U+{unit}" for unit in units).encode(), error.start + 1


codecs.register_error(ESCAPING, _escape)
