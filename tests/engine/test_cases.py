import pytest

from tests.cases import DCRMR_CASES, OTHER_CASES
from tests.engine.books import composed


@pytest.mark.parametrize("case", DCRMR_CASES, ids=lambda case: case["statement"][:50])
def test_case(case):
    result = composed(case["description"])
    assert result.statement == case["statement"]
    assert case["rule"] in [rule.number for rule in result.citations]
    assert not [finding for finding in result.findings if finding.severity == "error"]
    notes = {note.citations[0].number: note for note in result.notes}
    for wanted in case.get("notes", []):
        note = notes.pop(wanted["rule"])
        assert (note.element, note.required) == (wanted["element"], wanted["required"])
        assert note.text == wanted.get("text", note.text)
    assert not [note for note in notes.values() if note.required]


@pytest.mark.parametrize(
    "case", OTHER_CASES, ids=lambda case: f"{case['standard']} {case['statement'][:40]}"
)
def test_case_of_another_standard(case):
    result = composed(case["description"], standard=case["standard"])
    assert result.statement == case["statement"]
    assert case["rule"] in [rule.number for rule in result.citations]
    assert not [finding for finding in result.findings if finding.severity == "error"]
