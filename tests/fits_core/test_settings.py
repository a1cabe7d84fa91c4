import pickle
from copy import deepcopy
from dataclasses import asdict, replace

import pytest

from fits_core import InputError, Settings
from fits_core.settings import find_settings


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_found_from_the_folder_up_however_it_was_saved(tmp_path, encoding):
    text = '# Настройки\r\nformat_version = 1\r\nstyle = "ISO"\r\nstack_height = 0.7\r\n'
    (tmp_path / "fits.toml").write_bytes(text.encode(encoding))
    (tmp_path / "parts").mkdir()
    assert find_settings(tmp_path / "parts") == Settings(style="iso", stack_height=0.7)


def test_quoted_numbers_and_pasted_spaces_are_read(tmp_path):
    (tmp_path / "fits.toml").write_text('format_version = "1"\nstack_height\u00a0= "0,7"\n', encoding="utf-8")
    assert find_settings(tmp_path) == Settings(stack_height=0.7)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ('stile = "iso"', "unknown setting 'stile'"),
        ('style = "din"', "choose from gost, iso, asme"),
        ("stack_height = 5", "from 0.3 to 1"),
        ("format_version = 2", "this release reads 1"),
        ('form = "limits"', "no limits form"),
        ("style = iso", "line 1"),
    ],
)
def test_a_bad_file_is_named_with_the_cause(tmp_path, text, reason):
    (tmp_path / "fits.toml").write_text(text)
    with pytest.raises(InputError, match=rf"fits\.toml: .*{reason}"):
        find_settings(tmp_path)


def test_a_style_counts_as_set_only_where_somebody_chose_it(tmp_path):
    assert Settings().style == "gost" and Settings() == Settings(style="gost")
    for settings, is_set in ((Settings(), False), (Settings(style="gost"), True)):
        copies = replace(settings, form="class"), pickle.loads(pickle.dumps(settings)), deepcopy(settings)
        assert [item.has_style for item in (settings, *copies)] == [is_set] * 4
        assert type(asdict(settings)["style"]) is str
    for content, is_set in (('style = "GOST"', True), ('form = "class"', False)):
        (tmp_path / "fits.toml").write_text(content)
        assert find_settings(tmp_path).has_style is is_set
