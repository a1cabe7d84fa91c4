"""A file's tags are read in any encoding and line ending, and written back as they were."""

import codecs
import io

import ezdxf
import pytest

from dxf_tools.io.tags import FileFormat, RawRecord, read_records, write_records
from fits_core.errors import InputError


def text(word="a", version="AC1015", page="ANSI_1251"):
    return (
        f"999\nmade by hand\n  0\nSECTION\n  2\nHEADER\n  9\n$ACADVER\n  1\n{version}\n"
        f"  9\n$DWGCODEPAGE\n  3\n{page}\n  0\nENDSEC\n  0\nSECTION\n  2\nENTITIES\n"
        f"  0\nTEXT\n  5\n2a\n  1\n{word}\n310\nABCD\n  0\nENDSEC\n  0\nEOF\n"
    )


def word_of(data):
    return next(record for record in read_records(data)[0] if record.type == "TEXT").first(1)


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_text_file_is_written_back_byte_for_byte(newline):
    data = text(" Жук ").replace("\n", newline).encode("cp1251")
    assert write_records(*read_records(data), "AC1015", "cp1251") == data


@pytest.mark.parametrize(
    "data",
    [
        text("Жук").encode("cp1251"),
        text("Жук", page="DOS866").encode("cp866"),
        text("Жук").encode(),
        text("Жук").encode("utf-8-sig"),
        codecs.BOM_UTF16_LE + text("Жук").encode("utf-16-le"),
        codecs.BOM_UTF16_BE + text("Жук").encode("utf-16-be"),
        # A late version that is in a code page all the same.
        text("Жук", "AC1024").encode("cp1251"),
        text("Жук").replace("\n", "\r").encode(),
        b"\n " + text("Жук").encode().rstrip() + b" \x1a\x00",
        text("Жук").replace("TEXT", "TEXT ").encode() + b"left over\n",
    ],
    ids=range(10),
)
def test_letters_are_read_however_the_file_is_stored(data):
    assert word_of(data) == "Жук"


def test_a_stray_byte_in_a_utf8_file_is_kept_and_spoils_no_other_letter():
    data = text("Жук", "AC1021").encode().replace(b"by hand", b"by \xff")
    assert word_of(data) == "Жук" and write_records(*read_records(data), "AC1021", "utf-8") == data


def test_an_early_version_is_in_its_code_page_even_where_some_letters_look_like_utf8():
    assert word_of(text("РёРё Жук").encode("cp1251")) == "РёРё Жук"


def test_a_file_without_a_header_is_western():
    assert word_of(b"0\nTEXT\n1\n\xd840\n0\nEOF\n") == "Ø40"


def test_a_text_that_says_eof_does_not_end_the_file():
    assert word_of(text("EOF").encode()) == "EOF" and len(read_records(text("EOF").encode())[0]) == 7


def test_each_record_knows_its_section_and_has_a_name_of_its_own():
    records, _ = read_records(text().replace("SECTION\n  2\nENTITIES", "SECTION \n  2\nENTITIES ").encode())
    assert [record.section for record in records[:6]] == ["", "HEADER", "HEADER", *["ENTITIES"] * 3]
    assert [record.handle for record in records if record.handle] == ["2A"]
    assert len({record.name for record in records}) == len(records)


@pytest.mark.parametrize(
    ("codes", "values", "name", "title"),
    [
        ([0, 5, 105], ["DIMSTYLE", "arrow", "1b"], "1B", "DIMSTYLE #1B"),
        ([0, 2, 9, 5], ["SECTION", "HEADER", "$HANDSEED", "FF"], "HEADER", "HEADER"),
        ([0], ["ENDSEC"], "ENDSEC HEADER", "ENDSEC"),
        ([0, 2], ["TABLE", "LAYER"], "TABLE LAYER", "TABLE LAYER"),
        ([0, 1, 2], ["CLASS", "SUN", "AcDbSun"], "CLASS SUN", "CLASS SUN"),
        ([0, 1], ["THING", "x"], "HEADER THING x", "THING"),
    ],
)
def test_a_record_is_named_by_its_handle_or_else_by_what_it_is(codes, values, name, title):
    record = RawRecord("HEADER", codes, values)
    assert (record.name, record.title) == (name, title)


@pytest.mark.parametrize(("codes", "values"), [([0, 8], ["LINE", "0"]), ([0, 5, 8], ["LINE", "1", "0"])])
def test_a_record_gets_one_handle(codes, values):
    record = RawRecord("ENTITIES", codes, values)
    record.set_handle("FF")
    assert (record.handle, record.codes, record.values) == ("FF", [0, 5, 8], ["LINE", "FF", "0"])


def binary(word="a"):
    doc, stream = ezdxf.new("R2000"), io.BytesIO()
    doc.appids.add("OTHER")
    doc.modelspace().add_text(word).set_xdata("OTHER", [(1004, b"\x00\xab")])
    doc.write(stream, fmt="bin")
    return stream.getvalue()


def test_a_binary_file_is_written_back_byte_for_byte_without_comments():
    data = binary("Ø40")
    records, file_format = read_records(data)
    assert file_format == FileFormat(is_binary=True)
    assert write_records([RawRecord("", [999], ["note"]), *records], file_format, "AC1015", "cp1252") == data


@pytest.mark.parametrize(("version", "codec"), [("AC1015", "cp866"), ("AC1021", "utf-8")])
def test_a_binary_file_is_read_in_the_encoding_of_its_version(version, codec):
    data = binary("WORD").replace(b"ANSI_1252", b"DOS866").replace(b"AC1015", version.encode())
    assert word_of(data.replace(b"WORD", "Жук".encode(codec))) == "Жук"


def test_a_binary_file_escapes_letters_as_cad_programs_read_them():
    records, file_format = read_records(binary("WORD"))
    entity = next(record for record in records if "WORD" in record.values)
    entity.values[entity.values.index("WORD")] = "20×1"
    assert b"20\\U+00D71" in write_records(records, file_format, "AC1015", "cp1251")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "is empty"),
        (b"AC1032\x00\x00", "a DWG file"),
        (b"%PDF\n0\nEOF\n", "not a DXF file"),
        (text().encode()[:-12], "cut short"),
        (text().replace("  5\n", "five\n").encode(), "line 23 should hold a group code, not 'five'"),
        (binary()[: -len(b"\x00\x00EOF\x00")], "cut short"),
        (b"AutoCAD Binary DXF\r\n\x1a\x00", "cut short"),
    ],
    ids=range(7),
)
def test_a_broken_file_is_refused_with_the_reason(data, words):
    with pytest.raises(InputError, match=words):
        read_records(data)
