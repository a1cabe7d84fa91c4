"""A record that ezdxf exports gets back the tags that only the file's own version has."""

from dxf_tools.io.record_merge import completed, pointers_of, runs_of, without_dead_pointers
from dxf_tools.io.tags import RawRecord


def record(text):
    """From tags such as "0=LINE 8=A"."""
    tags = [tag.split("=") for tag in text.split()]
    return RawRecord("ENTITIES", [int(code) for code, _ in tags], [value for _, value in tags])


def spelled(item):
    return " ".join(f"{code}={value}" for code, value in zip(item.codes, item.values, strict=True))


def merged(own, other, *left_out):
    return spelled(completed(record(own), record(other), left_out))


def test_a_group_an_embedded_object_and_each_applications_data_are_one_run():
    runs = runs_of(
        record(
            "0=X 102={R 330=A 102=} 100=S 102=plain 8=L 101=E 10=1 102=} 1001=P 1000=a 102=} 1001=Q 1070=1"
        )
    )
    assert [(run.key, run.codes) for run in runs] == [
        ((0, ""), [0]),
        ((102, "{R"), [102, 330, 102]),
        ((100, "S"), [100]),
        ((102, "plain"), [102]),
        ((8, ""), [8]),
        ((101, ""), [101, 10, 102]),
        ((1001, "P"), [1001, 1000, 102]),
        ((1001, "Q"), [1001, 1070]),
    ]


def test_a_name_is_the_same_with_spaces_around_it():
    padded = RawRecord("ENTITIES", [0, 100], ["X", "S "])
    assert spelled(completed(record("0=X 100=S"), padded)) == "0=X 100=S"


def test_a_missing_tag_follows_the_tag_that_it_followed_and_new_values_stay():
    assert merged("0=X 8=new 1=t", "0=X 5=A 8=old 62=3 63=4 1=u") == "0=X 5=A 8=new 62=3 63=4 1=t"


def test_a_missing_tag_follows_the_same_one_of_several_alike():
    assert merged("0=X 10=a 10=b 10=c", "0=X 10=a 10=b 42=1 10=c") == "0=X 10=a 10=b 42=1 10=c"
    assert merged("0=X 10=a 1=t", "0=X 10=a 10=b 42=1") == "0=X 10=a 42=1 1=t"


def test_other_programs_data_goes_to_the_end():
    assert merged("0=X 8=L 1=t", "0=X 8=L 1001=P 1000=a") == "0=X 8=L 1=t 1001=P 1000=a"


def test_what_was_taken_away_on_purpose_stays_away():
    assert merged("0=X", "0=X 11=1 62=3 1001=P 1000=a", (11, ""), (1001, "P")) == "0=X 62=3"


def test_pointers_are_handles_in_any_spelling_and_zero_is_none():
    item = RawRecord("", [0, 5, 330, 340, 360, 390, 370], ["X", "1", " 2a ", "0", "", "F", "25"])
    assert pointers_of(item) == {"2A", "F"}


def test_only_dead_pointers_of_the_given_codes_are_dropped():
    item = RawRecord("", [0, 2, 340, 340, 350], ["X", "name", "1a ", "DEAD", "DEAD"])
    assert spelled(without_dead_pointers(item, {"1A"}, (0, 2, 340))) == "0=X 2=name 340=1a  350=DEAD"
