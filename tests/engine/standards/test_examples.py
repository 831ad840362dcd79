import pytest

from tests.engine.books import composed
from tests.engine.standards.examples import EXAMPLES


@pytest.mark.parametrize(
    ("standard", "rule", "description", "statement", "notes"),
    EXAMPLES,
    ids=[f"{example[0]} {example[3][:40]}" for example in EXAMPLES],
)
def test_example(standard, rule, description, statement, notes):
    result = composed(description, standard=standard)
    assert result.statement == statement
    assert rule in [cited.number for cited in result.citations]
    assert set(notes) <= {note.text for note in result.notes}
    assert "error" not in [finding.severity for finding in result.findings]
