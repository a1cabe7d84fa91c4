import pickle
import re
import runpy
from decimal import Decimal

import pytest
from PySide6 import QtCore
from reference import PROJECT

from fits_core import FitsError, limits
from fits_core.fits import describe_range
from fits_core.messages import Message, listed
from fits_core.support.language import translated

SCRIPT = runpy.run_path(str(PROJECT / "scripts" / "translations.py"))
TEXTS = SCRIPT["translations"]()


def test_every_message_has_a_translation_with_the_same_parts():
    assert [text for text in SCRIPT["messages"]() if not TEXTS.get(text)] == []
    assert [
        text
        for text, target in TEXTS.items()
        if set(re.findall(r"\{.?\}", text)) != set(re.findall(r"\{.?\}", target))
    ] == []


def test_the_compiled_file_is_up_to_date():
    translator = QtCore.QTranslator()
    assert translator.load(str(PROJECT / "translations" / "fits_ru.qm"))
    assert all(
        translator.translate("Fits", text) == target for text, target in TEXTS.items() if text.isascii()
    )


def test_an_error_keeps_its_arguments_across_processes():
    with pytest.raises(FitsError) as caught:
        limits(20, "t6")
    said = pickle.loads(pickle.dumps(Message("{0}: {1}", "⌀20t6", caught.value)))
    assert said == "⌀20t6: t6 is defined only over 24 mm"
    assert translated(said, "ru") == "⌀20t6: t6 определено только свыше 24 мм"


def test_each_message_of_a_list_is_translated():
    said = listed(
        [
            Message("{0} joint", "slider"),
            describe_range(Decimal(9), Decimal(50)),
            Message("preferred in {0}", "GOST 25347"),
        ]
    )
    russian = "поступательное сопряжение; зазор 9…50 мкм; предпочтительная по ГОСТ 25347"
    assert translated(said, "ru") == russian


def test_a_users_words_stay_whole_and_an_unknown_message_stays_english():
    assert translated(Message("over {0}", "a {1}; b: up to 3"), "ru") == "свыше a {1}; b: up to 3"
    assert translated("{0} something new", "ru") == "{0} something new"
