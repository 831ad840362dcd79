import pytest
from django.db import transaction
from django.http import Http404

from extent_app.drafts.work import approved_work, open_work
from tests.drafts import workflow as w

KEEPERS = {"author", "admin"}
REVIEWERS = {"reviewer", "admin"}
EVERYONE = {"author", "another", "reviewer", "admin"}
IN_PRIVATE, IN_REVIEW = KEEPERS, KEEPERS | REVIEWERS
FIRST_REVISION = {"draft": set(), "submitted": IN_REVIEW, "returned": IN_PRIVATE}
SEES = FIRST_REVISION | {"draft": IN_PRIVATE}


@pytest.fixture
def people(cataloger, reviewer, admin, make_user):
    another = make_user("another")
    return {"author": cataloger, "another": another, "reviewer": reviewer, "admin": admin}


@pytest.fixture
def admitted(client, people):
    def admitted(method, path):
        found = set()
        for name, user in people.items():
            client.force_login(user)
            with transaction.atomic():
                data = {"version": 0, "revision": 1, "action": "approve"}
                status = getattr(client, method)(path, data).status_code
                transaction.set_rollback(True)
            if status not in (403, 404):
                found.add(name)
        return found

    return admitted


@pytest.mark.parametrize("state", ["draft", "submitted", "returned", "approved", "revised"])
def test_who_may_do_what_with_a_draft(admitted, cataloger, reviewer, state):
    pk = w.in_state(state, cataloger, reviewer).pk
    approved = state in ("approved", "revised")
    expected = {
        ("get", f"/drafts/{pk}/"): SEES.get(state, EVERYONE),
        ("post", f"/drafts/{pk}/duplicate/"): SEES.get(state, EVERYONE),
        ("get", f"/drafts/{pk}/revisions/1/"): FIRST_REVISION.get(state, EVERYONE),
        ("get", f"/drafts/{pk}/submit/"): KEEPERS,
        ("get", f"/review/approved/{pk}/"): EVERYONE if approved else set(),
        ("get", f"/review/{pk}/"): REVIEWERS if state in ("submitted", "approved") else set(),
        ("post", f"/review/{pk}/"): set() if state == "draft" else REVIEWERS,
    }
    for move in ("save", "submit", "withdraw", "revise", "discard", "delete", "restore"):
        expected["post", f"/drafts/{pk}/{move}/"] = KEEPERS
    assert {route: admitted(*route) for route in expected} == expected


def test_who_may_open_the_lists(admitted, cataloger):
    expected = {
        ("get", "/drafts/"): EVERYONE,
        ("get", "/review/approved/"): EVERYONE,
        ("get", "/review/"): REVIEWERS,
        ("get", "/drafts/everyone/"): {"admin"},
        ("get", f"/drafts/hand-on/{cataloger.pk}/"): {"admin"},
        ("post", f"/drafts/hand-on/{cataloger.pk}/"): {"admin"},
    }
    assert {route: admitted(*route) for route in expected} == expected


@pytest.mark.parametrize(("state", "insiders"), [("revised", KEEPERS), ("resubmitted", IN_REVIEW)])
def test_the_approved_revision_stands_while_the_next_is_private(client, people, state, insiders):
    draft = w.in_state(state, people["author"], people["reviewer"])
    for name, user in people.items():
        work = open_work(user, draft.pk)
        assert work.result.statement == ("[2], 48 pages" if name in insiders else "[2], 40 pages")
        assert work.is_approved == (name not in insiders)
        assert work.may_edit == (state == "revised" and name in insiders)
        assert open_work(user, draft.pk, approved=True).title == "The seasons"
        client.force_login(user)
        page = client.get(draft.get_absolute_url()).text
        assert ("Second thoughts" in page) == ("new revision" in page) == (name in insiders)
        assert not client.get("/review/approved/", {"q": "second"}).context["page"].items
    assert [revision.title for revision in approved_work()] == ["The seasons"]


def test_there_is_no_approved_revision_to_ask_for_before_approval(cataloger):
    with pytest.raises(Http404):
        open_work(cataloger, w.submit(w.drafted(cataloger)).pk, approved=True)


def test_other_catalogers_see_the_history_but_not_the_remarks(client, people):
    draft = w.submit(w.drafted(people["author"]), remark="Private word")
    w.send_back(draft, people["reviewer"], "Private reason", comments={"comment-row-a": "Private"})
    w.approve(w.submit(draft), people["reviewer"], remark="Private praise")
    client.force_login(people["another"])
    page = client.get(draft.get_absolute_url()).text
    assert "Reviewer returned revision 1" in page
    assert "Private" not in page
