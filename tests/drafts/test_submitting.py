import pytest

from extent_app.drafts.models import Revision
from extent_app.drafts.review.submitting import withdraw
from tests.drafts import workflow as w

BACKWARDS = {"sequences": [{"id": "a", "unit": "pages", "first": "40", "last": "3"}]}
UNCOUNTED = {"sequences": [{"id": "a", "unit": "pages"}]}


@pytest.fixture
def post(client, cataloger):
    client.force_login(cataloger)

    def post(draft, **data):
        return client.post(f"/drafts/{draft.pk}/submit/", {"version": draft.version, **data})

    return post


@pytest.fixture
def warned(post, cataloger):
    """A draft with a warning, and the name of the field that answers it."""
    draft = w.drafted(cataloger, w.WITH_WARNING)
    [(name, _, _)] = post(draft, ask=1).context["warnings"]
    assert not Revision.objects.exists()
    return draft, name


def test_a_draft_without_warnings_is_submitted_in_one_step(post, cataloger):
    draft = w.drafted(cataloger)
    assert post(draft, ask=1, remark="Thin\0 paper").url == draft.get_absolute_url()
    assert (draft.revisions.get().statement, draft.events.last().remark) == (
        "[2], 40 pages",
        "Thin paper",
    )


@pytest.mark.parametrize(
    ("facts", "told"),
    [(BACKWARDS, "run backwards"), (UNCOUNTED, "Sequence 1: count"), ({}, "not finished")],
)
def test_an_error_or_an_unfinished_statement_is_refused(post, cataloger, facts, told):
    response = post(w.drafted(cataloger, facts), remark="My word")
    assert response.status_code == 409
    assert told in " ".join(response.context["obstacles"])
    assert "My word" in response.text
    assert not Revision.objects.exists()


def test_the_reviewer_sees_the_reason_for_a_warning(client, post, warned, reviewer):
    draft, name = warned
    post(draft, **{name: "The last page is pasted down", "reason-made-up": "Nothing"})
    assert len(Revision.objects.get().reasons) == 1
    client.force_login(reviewer)
    assert "The last page is pasted down" in client.get(f"/review/{draft.pk}/").text


def test_a_warning_may_be_left_unanswered(client, post, warned):
    assert "No reason given" in client.get(post(warned[0]).url).text


def test_a_reason_is_not_asked_for_twice(post, warned):
    draft, name = warned
    post(draft, **{name: "Pasted down"})
    draft = withdraw(draft_id=draft.pk, by=draft.author, number=1)
    assert post(draft, ask=1).context["warnings"][0][2] == "Pasted down"


@pytest.mark.parametrize(
    "meanwhile",
    [w.change, w.submit, lambda draft: w.change(draft, w.WITH_WARNING, "Another title")],
)
def test_a_refusal_keeps_what_was_typed(post, warned, meanwhile):
    draft, name = warned
    meanwhile(draft)
    response = post(draft, version=0, remark="My word", **{name: "My reason"})
    assert response.status_code == 409
    assert "My word" in response.text
    assert "My reason" in response.text


@pytest.mark.parametrize("version", ["", "x", "-1", "9" * 30])
def test_a_malformed_version_is_a_bad_request(post, cataloger, version):
    assert post(w.drafted(cataloger), version=version).status_code == 400
