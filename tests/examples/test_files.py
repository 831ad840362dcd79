import json
import re
from pathlib import Path

import pytest

from extent_app.engine import compose, load_description
from extent_app.examples import files, services
from extent_app.examples.models import Example
from extent_app.examples.shipping import load_shipped
from tests.examples.library import get, new_example, order, save_details, type_facts, upload, url

ENTRY = {
    "slug": "ours",
    "title": "Étrennes — à Genève",
    "expected": "50 pages",
    "description": {"sequences": [{"unit": "pages", "last": "50"}]},
}


def file_of(*entries, **whole):
    whole = {"format": "extent-examples", "version": 1, "examples": entries, **whole}
    return json.dumps(whole, ensure_ascii=False, indent=1)


def look_at(client, content):
    return client.post(url("import"), {"file": upload(content)}).context


def confirm(client, looked, **choices):
    """Presses Import with the boxes as they were offered, unless `choices` says otherwise."""
    ticked = [clash.token for clash in looked["plan"].clashes if not clash.is_own_work]
    data = {"text": looked["text"], "replace": ticked, **choices}
    return client.post(url("import"), data, follow=True)


def test_a_library_moves_whole_to_a_new_installation(as_admin, small_library, few):
    new_example(as_admin, local="on", explanation="Two\r\nlines")
    save_details(as_admin, "errata-leaf", explanation="Our words.")
    services.retire(slug="broadside")
    services.move(slug="counting-back", up=True)
    exported = as_admin.get(url("export")).content
    Example.objects.all().delete()
    load_shipped(few)

    looked = look_at(as_admin, exported)
    assert Example.objects.count() == len(few)
    assert looked["plan"].order_differs
    assert "1 added, 2 replaced" in confirm(as_admin, looked, reorder="on").text
    load_shipped(few)
    assert as_admin.get(url("export")).content == exported

    assert look_at(as_admin, exported)["plan"] == ([], [], len(few) + 1, False)
    confirm(as_admin, looked, reorder="on")
    assert as_admin.get(url("export")).content == exported


def test_own_work_is_replaced_only_when_chosen(as_admin, small_library):
    exported = as_admin.get(url("export")).content
    save_details(as_admin, "errata-leaf", explanation="Our words.")
    services.retire(slug="broadside")
    services.move(slug="counting-back", up=True)

    looked = look_at(as_admin, exported)
    assert "2 kept as you had them" in confirm(as_admin, looked).text
    assert (get("errata-leaf").explanation, get("broadside").state) == ("Our words.", "retired")
    assert order()[0] == "counting-back"

    confirm(as_admin, looked, replace=[clash.token for clash in looked["plan"].clashes])
    assert get("errata-leaf").explanation != "Our words."
    assert get("broadside").state == "published"


def test_an_edit_made_after_the_look_stops_the_whole_import(as_admin, small_library):
    looked = look_at(as_admin, file_of(ENTRY, ENTRY | {"slug": "broadside"}))
    type_facts(as_admin, "broadside")
    assert "nothing was imported" in confirm(as_admin, looked).text
    assert not small_library.filter(slug="ours")
    assert get("broadside").copy.title == "Fifty"


def test_one_faulty_example_keeps_all_out(as_admin):
    text = file_of(ENTRY, ENTRY | {"slug": "second", "topic": "maps"})
    page = as_admin.post(url("import"), {"text": text})
    assert page.context["problems"][0].startswith('Example 2 (second): Its "topic" must be one of')
    assert not Example.objects.exists()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_any_ordinary_encoding(encoding):
    text, guessed = files.decode(file_of(ENTRY).replace("\n", "\r\n").encode(encoding))
    assert files.read_file(text)[0].content.title == ENTRY["title"]
    assert guessed == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b" " * (files.MOST_BYTES + 1), "larger than 5 MB"),
        (file_of(ENTRY)[:-30], "cannot be read"),
        (file_of(ENTRY).encode("utf-16")[:-1], "cut short"),
        (b"PK\x03\x04\xff\x00", "cannot be read"),
        ("[" * 100_000, "cannot be read"),
        ("[]", "no export"),
        (file_of(ENTRY, version=2), "later release"),
        (file_of(ENTRY, version="one"), '"version"'),
        (file_of(examples=3), "no list"),
        (file_of(*[{}] * 2001), "more than 2,000"),
        (file_of(*[{}] * 30), "And 10 more"),
        (file_of(7), "must be an object"),
        (file_of(ENTRY, ENTRY), "same slug"),
        (file_of(ENTRY | {"slug": "A b"}), '"slug"'),
        (file_of(ENTRY | {"slug": "manage"}), "another page"),
        (file_of(ENTRY | {"titel": "x"}), 'Unknown key "titel"'),
        (file_of(ENTRY | {"title": None}), 'Missing key "title"'),
        (file_of(ENTRY | {"title": " "}), '"title" is empty'),
        (file_of(ENTRY | {"title": "a\0"}), "null character"),
        (file_of(ENTRY | {"local": "yes"}), 'true or false, not text, at "local"'),
        (file_of(ENTRY | {"state": ["x"]}), '"state"'),
        (file_of(ENTRY | {"standard": "x"}), '"standard"'),
        (file_of(ENTRY | {"rules": ["6.9"]}), '"6.9" is no rule'),
        (file_of(ENTRY | {"rules": ["HALF"]}).replace("HALF", r"\ud800"), "is no rule"),
        (file_of(ENTRY | {"description": {"pages": 3}}), "pages"),
        (file_of(ENTRY | {"description": {}}), "give no statement"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_a_bad_file_is_refused_with_its_cause(as_admin, content, cause):
    assert cause in " ".join(look_at(as_admin, content)["problems"])


def test_a_note_that_names_its_run_by_place_stays_with_it():
    description = {
        "sequences": [{"id": "sequences-1", "last": "50"}, {"unnumbered": 2, "content": "errata"}],
        "notes": [{"key": "errata:sequences.1", "text": "Faults escaped"}],
    }
    content = files.read_file(file_of(ENTRY | {"description": description}))[0].content
    notes = compose(load_description(content.description)).notes
    assert [(note.text, note.stale) for note in notes] == [("Faults escaped", False)]


def test_the_manual_s_file_is_a_true_one():
    manual = (Path(__file__).parents[2] / "docs/examples.md").read_text("utf-8")
    (filed,) = files.read_file(re.search(r"```json\n(.*?)```", manual, re.DOTALL)[1])
    assert compose(load_description(filed.content.description)).statement == filed.content.expected
