"""A saved file keeps all that it had, and what this tool stores in it outlasts other programs."""

import random
import re
from urllib.parse import unquote

import ezdxf
import pytest
from drawings import Sketch, fits, lettering, texts
from reference import SHARED, shared_file

from dxf_tools.io import save

G6 = "⌀40g6({-0,009^-0,025})"
NOTE = "Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2"


def records(text):
    """By handle, read without the code under test."""
    lines = text.splitlines()
    found, current = {}, []
    for code, value in zip(map(int, lines[::2]), map(str.strip, lines[1::2]), strict=False):
        current = [] if code == 0 else current
        current.append((code, value))
        if code in (5, 105) and len(current) <= 3:
            found[value] = current
    return found


def changed(sketch, tmp_path, damage, *options):
    """The text of the file before and after `annotate`, and how that went."""
    source = sketch.save(tmp_path / "a.dxf")
    before = damage(source.read_text(encoding="utf-8"))
    source.write_text(before, encoding="utf-8")
    ran = fits("annotate", source, "-o", tmp_path / "b.dxf", "--json", *options)
    assert ran.status == 0 and not ran.json["files"][0]["losses"], ran.err
    return before, (tmp_path / "b.dxf").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("after", "tags"),
    [
        (
            "AcDbBlockTableRecord\n  2\n*Model_Space\n",
            "102\n{BLKREFS\n331\n1F\n102\n}\n310\n28000000\n310\nAB\n",
        ),
        ("AcDbViewportTableRecord\n  2\n*Active\n", "361\n1F\n"),
        ("AcDbLayout\n  1\nModel\n", "333\n1F\n"),
        ("AcDbDimStyleTable\n", " 71\n1\n340\n1F\n"),
        # In the very entity that is changed.
        ("AcDbAlignedDimension\n", " 52\n15.0\n"),
        ("AcDbDimension\n", "299\n1\n"),
    ],
)
def test_tags_that_ezdxf_drops_are_kept(tmp_path, after, tags):
    before, saved = changed(
        Sketch().shaft("%%c<>g6"), tmp_path, lambda text: text.replace(after, after + tags, 1)
    )
    added = list(zip(map(int, tags.split("\n")[:-1:2]), tags.split("\n")[1::2], strict=True))
    (handle,) = [name for name, tags in records(before).items() if set(added) <= set(tags)]
    assert [tag for tag in records(saved)[handle] if tag in added] == added


@pytest.mark.parametrize(
    ("before", "part"),
    [
        ("  0\nEOF", "  0\nSECTION\n  2\nTHUMBNAILIMAGE\n 90\n2\n310\nABCD\n  0\nENDSEC\n"),
        ("  0\nEOF", "  0\nSECTION\n  2\nMINE\n  0\nTHING\n  1\nkept\n  0\nENDSEC\n"),
        (
            "  0\nTABLE\n  2\nUCS",
            "  0\nTABLE\n  2\nVX\n  5\nFA\n 70\n1\n  0\nVX\n  5\nFB\n  2\nx\n  0\nENDTAB\n",
        ),
        (
            "  0\nDIMENSION",
            "  0\nELLIPSE\n  5\nFA\n100\nAcDbEntity\n100\nAcDbEllipse\n 11\n1\n 21\n0\n 40\n7\n",
        ),
        ("  0\nDIMENSION", "  0\nLWPOLYLINE\n  5\nFA\n100\nAcDbEntity\n100\nAcDbPolyline\n 90\n0\n"),
    ],
)
def test_sections_tables_and_entities_that_ezdxf_drops_are_kept(tmp_path, before, part):
    assert (
        part
        in changed(Sketch().shaft("%%c<>g6"), tmp_path, lambda text: text.replace(before, part + before, 1))[
            1
        ]
    )
    assert texts(tmp_path / "b.dxf") == [G6]


@pytest.mark.parametrize(
    "name", sorted(path.name for path in SHARED.glob("drawings/dxf/autocad-libredwg-2*"))
)
def test_an_autocad_file_keeps_every_record_as_it_was(tmp_path, name):
    source = shared_file(f"drawings/dxf/{name}")
    assert fits("annotate", source, "-o", tmp_path / "b.dxf", "--corner", "Ra 6.3").status == 0
    before, after = (records(path.read_text(encoding="utf-8")) for path in (source, tmp_path / "b.dxf"))
    assert {tags[0][1] for handle, tags in before.items() if after[handle] != tags} <= {"TABLE"}


@pytest.mark.parametrize("seed", range(12))
def test_a_file_that_lacks_objects_is_saved(tmp_path, seed):
    """LibreDWG leaves out the objects that it does not know, and writes the rest in any order."""

    def damage(text):
        head, objects = text.removesuffix("\n  0\nENDSEC\n  0\nEOF\n").split("OBJECTS\n  0\n")
        chance = random.Random(seed)
        kept = [item for item in objects.split("\n  0\n") if chance.random() < 0.75]
        chance.shuffle(kept)
        return head + "\n  0\n".join(["OBJECTS", *kept, "ENDSEC", "EOF\n"])

    changed(Sketch().shaft("%%c<>g6"), tmp_path, damage)
    assert texts(tmp_path / "b.dxf") == [G6] and NOTE in lettering(tmp_path / "b.dxf")


def test_dictionary_entries_that_name_nothing_are_saved(tmp_path):
    changed(
        Sketch().shaft("%%c<>g6"), tmp_path, lambda text: re.sub(r"(?s)  0\nMATERIAL\n.*?(?=  0\n)", "", text)
    )
    ezdxf.readfile(tmp_path / "b.dxf").saveas(tmp_path / "c.dxf")
    assert texts(tmp_path / "c.dxf") == [G6]


@pytest.mark.parametrize(
    ("page", "codec"), [("dos866", "cp866"), ("ANSI_1251", "cp1251"), ("DOS855", "cp855")]
)
@pytest.mark.parametrize("form", ["asc", "bin"])
def test_a_file_keeps_its_code_page(tmp_path, page, codec, form):
    words = "Размеры для справок обеспечить инструментом " * 3
    path = Sketch("R12").shaft("%%c<>g6").text("WORDS").save(tmp_path / "a.dxf", fmt=form)
    path.write_bytes(
        path.read_bytes().replace(b"ANSI_1252", page.encode()).replace(b"WORDS", words.encode(codec))
    )
    ran = fits("annotate", path, "--in-place")
    saved = path.read_bytes()
    assert ran.status == 0 and page.encode() in saved and b"\\U+" not in saved
    assert words.encode(codec) in saved and "Общие допуски".encode(codec) in saved


@pytest.mark.parametrize("version", ["R12", "R2000"])
def test_escaped_letters_make_no_overlong_line(tmp_path, version):
    path = Sketch(version).shaft("%%c<>g6").save(tmp_path / "a.dxf")
    assert fits("annotate", path, "--in-place", "--general-note", "variant2", "--table").status == 0
    assert max(map(len, path.read_bytes().splitlines())) <= 255
    assert not fits("annotate", path, "--dry-run", "--json").json["files"][0]["changes"]


def test_a_sign_that_the_code_page_lacks_is_escaped_as_cad_programs_read_it(tmp_path):
    path = Sketch("R2000").shaft("%%c<>", size=20).save(tmp_path / "a.dxf")
    path.write_bytes(path.read_bytes().replace(b"ANSI_1252", b"ANSI_1251"))
    assert fits("annotate", path, "--in-place", "--fit", "D20=M20x1.5-6g").status == 0
    assert b"M<>\\U+00D71,5" in path.read_bytes()


@pytest.fixture(params=["record", "tag", "xdata"])
def lossy(request, monkeypatch, tmp_path):
    """A drawing, what a faulty saving loses of it, and the name of that."""
    sketch = Sketch().shaft("%%c<>g6")
    sketch.doc.appids.add("OTHER")
    circle = sketch.space.add_circle((200, 0), 5, {"color": 3})
    circle.set_xdata("OTHER", [(1000, "theirs")])
    write = save.write_records

    def write_less(listed, *more):
        index = next(n for n, record in enumerate(listed) if record.type == "CIRCLE")
        record = listed.pop(index)
        if request.param != "record":
            lost = (62,) if request.param == "tag" else (1001, 1000)
            tags = [tag for tag in zip(record.codes, record.values, strict=True) if tag[0] not in lost]
            listed.insert(index, type(record)(record.section, *map(list, zip(*tags, strict=True))))
        return write(listed, *more)

    monkeypatch.setattr(save, "write_records", write_less)
    part = {"record": "", "tag": "group 62 of ", "xdata": "the OTHER data of "}[request.param]
    return sketch.save(tmp_path / "a.dxf"), f"{part}CIRCLE #{circle.dxf.handle}"


def test_a_loss_is_named_and_refused_in_place(tmp_path, lossy):
    path, lost = lossy
    before = path.read_bytes()
    for command in (["annotate", path, "--in-place"], ["check", path, "--fix"]):
        ran = fits(*command)
        assert ran.status == 1 and f"saving would lose {lost};" in ran.err
        assert path.read_bytes() == before and list(tmp_path.glob("a.*")) == [path]
    ran = fits("annotate", path, "--json")
    assert ran.json["files"][0]["losses"] == [lost] and f"the copy lacks {lost}" in ran.err


def test_a_text_that_escaping_would_cut_is_a_loss(tmp_path):
    """UTF-8 under a Western header, in a format whose texts end at 255 signs."""
    path = Sketch("R12").shaft("%%c<>g6").text("WORDS").save(tmp_path / "a.dxf")
    path.write_bytes(path.read_bytes().replace(b"WORDS", "я".encode() * 60))
    ran = fits("annotate", path, "--in-place")
    assert ran.status == 1 and "too long for this format" in ran.err


def respelled(text):
    """As a CAD program does on opening a file, in XDATA too."""
    return re.sub(r"\\[Uu]\+?([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text)


@pytest.mark.parametrize("text", [r"\U+2205<>g6", r"2 \U+043E\U+0442\U+0432. %%c<>g6\P{\C1;x}", "%%c<>\\~g6"])
def test_strip_works_after_a_resave(tmp_path, text):
    sketch = Sketch().shaft(text).frame()
    sketch.space.add_mtext("1. 45 HRC.\\P2. Remove burrs.", {"insert": (95, -90), "char_height": 3.5})
    _, saved = changed(sketch, tmp_path, str)
    assert not [
        value for tags in records(saved).values() for code, value in tags if code == 1000 and "\\" in value
    ]
    (tmp_path / "b.dxf").write_text(respelled(saved), encoding="utf-8")
    assert fits("strip", tmp_path / "b.dxf", "--in-place").status == 0
    assert all(read(tmp_path / "b.dxf") == read(tmp_path / "a.dxf") for read in (texts, lettering))


def test_an_item_in_escaped_letters_is_stripped_from_its_list(tmp_path):
    sketch = Sketch("R2000").shaft().frame()
    sketch.space.add_mtext("1. 45 HRC.\\P2. Remove burrs.", {"insert": (95, -90), "char_height": 3.5})
    path = sketch.save(tmp_path / "a.dxf")
    before = lettering(path)
    fits("annotate", path, "--in-place")
    assert f"3. {NOTE}" in lettering(path)[-1]
    assert fits("strip", path, "--in-place").status == 0 and lettering(path) == before


@pytest.mark.parametrize("dots", range(7))
def test_a_list_is_saved_wherever_its_pieces_cut_an_escaped_letter(tmp_path, dots):
    """An escape has seven signs, and an MTEXT is cut after every 250."""
    sketch = Sketch("R2000").shaft().frame()
    items = f"1. 45 HRC{'.' * dots}\\P2. Острые кромки притупить."
    sketch.space.add_mtext(items, {"insert": (95, -90), "char_height": 3.5})
    path = sketch.save(tmp_path / "a.dxf")
    assert fits("annotate", path, "--in-place").status == 0 and f"3. {NOTE}" in lettering(path)[-1]


def test_a_first_format_record_with_a_decoded_backslash_is_still_read(tmp_path):
    changed(Sketch().shaft("%%c<>g6"), tmp_path, str)
    doc = ezdxf.readfile(tmp_path / "b.dxf")
    (dimension,) = doc.modelspace().query("DIMENSION")
    stored = "".join(value for code, value in dimension.get_xdata("FREECAD_FITS") if code == 1000)
    old = unquote(stored).replace('"text":"%%c', '"text":"\\∅')
    dimension.set_xdata(
        "FREECAD_FITS", [(1070, 1), *((1000, old[n : n + 240]) for n in range(0, len(old), 240))]
    )
    doc.save()
    assert fits("strip", tmp_path / "b.dxf", "--in-place").status == 0
    assert texts(tmp_path / "b.dxf") == ["∅40g6"]


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda entity: entity.set_xdata("FREECAD_FITS", [(1070, 1), (1000, '{"kind":"dim')]), "has damaged"),
        (lambda entity: entity.discard_xdata("FREECAD_FITS"), "has dropped this tool's records"),
    ],
)
def test_strip_says_what_it_cannot_undo(tmp_path, damage, words):
    changed(Sketch().shaft("%%c<>g6"), tmp_path, str)
    doc = ezdxf.readfile(tmp_path / "b.dxf")
    for entity in doc.modelspace().query("DIMENSION INSERT"):
        damage(entity)
    doc.save()
    ran = fits("strip", tmp_path / "b.dxf", "--in-place")
    assert ran.status == 1 and words in ran.err and texts(tmp_path / "b.dxf") == [G6]


def test_blocks_of_one_name_are_told_apart(tmp_path):
    """LibreDWG gives a dimension's picture the name of one that is left over."""
    sketch = Sketch().across(23, x=300).shaft("%%c<>g6")
    old, own = (dimension.dxf.geometry for dimension in sketch.space.query("DIMENSION"))
    sketch.space.delete_entity(sketch.space.query("DIMENSION")[0])
    changed(sketch, tmp_path, lambda text: text.replace(f"\n{own}\n", f"\n{old}\n"))
    doc = ezdxf.readfile(tmp_path / "b.dxf")
    pictures = [
        [text.text for text in block.query("MTEXT")] for block in doc.blocks if block.name[:2] == "*D"
    ]
    assert texts(tmp_path / "b.dxf") == [G6] and ["%%c23"] in pictures and len(pictures) == 2
