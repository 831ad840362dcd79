import pytest

from extent_app.editor.choices import alternatives
from extent_app.editor.describing import describe
from tests.forms import PLAIN, answers_for, form_data

MARKUP = '<img src=x onerror="alert(1)">'


@pytest.fixture
def preview(client, cataloger):
    client.force_login(cataloger)
    return lambda data: client.post("/editor/preview/", data)


def others(description):
    entry = describe(answers_for(description))
    found = alternatives(entry.description, entry.result())
    return [(other.excerpt, other.field, other.typed) for other in found]


def test_the_preview_explains_each_piece_and_links_its_rule(preview):
    html = preview(form_data()).text
    assert 'data-runs="a"' in html
    assert "Extent-of-manifestation/#6.21.4225.2" in html
    assert "42 pages · 21 leaves" in html


def test_the_preview_only_reads(preview, django_assert_num_queries):
    with django_assert_num_queries(2) as captured:
        preview(form_data())
    assert all(query["sql"].startswith("SELECT") for query in captured)


def test_an_item_note_names_the_institution(preview):
    data = form_data(PLAIN | {"lacking": ["title leaf"]}) | {"institution": "ECL"}
    assert "ECL copy imperfect" in preview(data).text


@pytest.mark.parametrize("url", ["/editor/preview/", "/editor/form/"])
def test_typed_markup_stays_text_in_every_field(client, cataloger, url):
    client.force_login(cataloger)
    data = form_data(PLAIN | {"notes": [{"id": "n", "text": MARKUP}]})
    for name in ("title", "lacking", "non_letterpress", "a.unnumbered", "b.last", "b.content"):
        html = client.post(url, data | {name: MARKUP, "step": "check"}).text
        assert "<img" not in html
        assert "&lt;img" in html


def test_not_counting_back_is_offered_with_its_result():
    assert others(PLAIN) == [("[4], 3-40 pages", "b.count_back", "on")]


def test_a_correction_is_offered_for_repeated_numbers():
    runs = [{"first": "1", "last": "82"}, {"first": "79", "last": "100"}]
    assert others({"sequences": runs}) == [("100 [that is, 104] pages", "corrections", "supply")]


def test_a_plain_book_leaves_no_choice():
    assert others({"sequences": [{"first": "1", "last": "232"}]}) == []
