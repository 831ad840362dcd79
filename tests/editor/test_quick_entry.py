import pytest

from extent_app.editor.describing import describe
from extent_app.editor.filling import fill
from extent_app.editor.quick_entry import overlay
from extent_app.engine import compose
from extent_app.engine.reading import check, check_reading, read_formula
from tests.cases import DCRMR_CASES
from tests.forms import PLAIN, answers_for

ENTERED = PLAIN | {"plates": [{"unnumbered": 2}], "lacking": ["title leaf"], "incomplete": "end"}


def test_a_statement_replaces_what_it_speaks_of_and_nothing_else():
    answers = overlay(answers_for(ENTERED, title="The seasons"), check("iv,30p."), formula=False)
    entry = describe(answers)
    assert entry.result().statement == "iv, 30 pages"
    assert (entry.title, entry.description.lacking) == ("The seasons", ("title leaf",))


def test_a_formula_says_nothing_of_plates():
    read = check_reading(read_formula("[i-iv] v-xii, [1-2] 3-40 [41-44]"))
    answers = overlay(answers_for(PLAIN | {"plates": [{"unnumbered": 2}]}), read, formula=True)
    assert describe(answers).result().statement == "xii, 40, [4] pages, [2] leaves of plates"


@pytest.mark.parametrize(
    "text",
    [
        *(case["statement"] for case in DCRMR_CASES),
        "30p.,plates",
        "2 v. in 1",
        "v. : ill. (some col.), 3 maps ; 21-26 cm. (8vo) + 1 atlas",
        "1 sheet ([1] p.) ; 48 x 30 cm, folded to 24 x 15 cm",
    ],
)
def test_the_form_holds_all_that_was_read(text):
    description = check(text).description
    result, expected = describe(fill(description)).result(), compose(description)
    texts = [[piece.text for piece in (*r.pieces, *r.further)] for r in (result, expected)]
    assert texts[0] == texts[1]
    assert [note.text for note in result.notes] == [note.text for note in expected.notes]
