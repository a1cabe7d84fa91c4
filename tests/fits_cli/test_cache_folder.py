"""Where the cache lives, and which entries it keeps."""

import os
import sys
from pathlib import Path

import pytest

from fits_cli.drawings import cache


@pytest.mark.parametrize(
    ("platform", "variable", "base"),
    [
        ("linux", "LOCALAPPDATA", "home/.cache"),
        ("linux", "XDG_CACHE_HOME", "named"),
        ("darwin", "LOCALAPPDATA", "home/Library/Caches"),
        ("win32", "LOCALAPPDATA", "named"),
    ],
)
def test_the_cache_is_in_the_system_s_place_for_caches(monkeypatch, platform, variable, base):
    with monkeypatch.context() as patch:
        patch.setattr(os, "environ", {"HOME": "home", variable: "named"})
        patch.setattr(sys, "platform", platform)
        folder = cache.cache_folder()
    assert folder == Path(base, "freecad-fits", "checks")


def test_the_entries_that_were_used_last_are_kept(monkeypatch):
    monkeypatch.setattr(cache, "LARGEST_CACHE", 2 * 4096)
    keys = [letter * 64 for letter in "abc"]
    for time, key in enumerate(keys):
        cache.store(key, time)
        os.utime(cache.cache_folder() / f"{key}.json", (time, time))
    cache.load(keys[0])
    cache.trim()
    assert [cache.load(key) for key in keys] == [0, None, 2]
