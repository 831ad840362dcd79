import pytest
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError
from django.utils import timezone
from msgspec.structs import replace

from extent_app.accounts.models import Institution
from extent_app.drafts.models import Action, Draft, Event, Revision
from extent_app.drafts.moves import RefusedError
from extent_app.drafts.review import deciding, submitting
from extent_app.drafts.review.warnings import obstacles
from extent_app.drafts.services import delete_draft
from extent_app.engine import compose, load_description
from tests.drafts import workflow as w
from tests.forms import form_data

STATES = ("draft", "submitted", "returned", "approved", "revised")
LEGAL = {
    "submit": {"draft": "submitted", "returned": "submitted", "revised": "submitted"},
    "withdraw": {"submitted": "draft"},
    "return": {"submitted": "returned"},
    "approve": {"submitted": "approved"},
    "revise": {"approved": "draft"},
    "discard": {"revised": "approved"},
}


@pytest.mark.parametrize("state", STATES)
@pytest.mark.parametrize("action", LEGAL)
def test_only_the_legal_moves_are_made(cataloger, reviewer, state, action):
    draft = w.in_state(state, cataloger, reviewer)
    Draft.objects.filter(pk=draft.pk).update(tab="one")
    before, own = (draft.state, draft.version), {"draft_id": draft.pk, "by": cataloger}
    make = {
        "submit": lambda: submitting.submit(**own, version=draft.version),
        "withdraw": lambda: submitting.withdraw(**own, number=1),
        "revise": lambda: submitting.revise(**own),
        "discard": lambda: submitting.discard(**own, version=draft.version),
    }.get(action) or (
        lambda: deciding.decide(
            draft_id=draft.pk, number=1, by=reviewer, action=Action(action), remark="Why."
        )
    )
    if state in LEGAL[action]:
        make()
        draft.refresh_from_db()
        assert (draft.state, draft.version, draft.tab) == (LEGAL[action][state], before[1] + 1, "")
        assert draft.events.last().action == action
    else:
        with pytest.raises((RefusedError, Revision.DoesNotExist)):
            make()
        draft.refresh_from_db()
        assert (draft.state, draft.version) == before


@pytest.mark.parametrize("state", ["submitted", "approved"])
def test_it_cannot_be_saved_over_or_deleted(client, cataloger, reviewer, state):
    draft = w.in_state(state, cataloger, reviewer)
    client.force_login(cataloger)
    data = form_data(w.LONGER) | {"version": draft.version, "tab": "one", "serial": 9}
    response = client.post(f"/drafts/{draft.pk}/save/", data)
    assert (response.status_code, response.json()["version"]) == (409, None)
    assert state in response.json()["message"]
    assert "notice error" in client.post(f"/drafts/{draft.pk}/delete/", follow=True).text
    draft.refresh_from_db()
    assert (draft.statement, draft.deleted_at) == ("[2], 40 pages", None)


def test_a_new_revision_does_not_open_approved_work_to_deletion(cataloger, reviewer):
    with pytest.raises(RefusedError, match="has been approved"):
        delete_draft(draft_id=w.in_state("revised", cataloger, reviewer).pk, by=cataloger)


def test_a_deleted_draft_cannot_be_submitted(cataloger):
    with pytest.raises(RefusedError, match="deleted"):
        w.submit(delete_draft(draft_id=w.drafted(cataloger).pk, by=cataloger))


def test_a_missing_required_note_is_an_obstacle():
    result = compose(load_description(w.WITH_NOTE))
    note = next(note for note in result.notes if note.required)
    assert obstacles(result) == []
    assert note.text in obstacles(replace(result, notes=(replace(note, included=False),)))[0]


def test_approval_is_of_the_revision_that_was_seen(cataloger, reviewer):
    draft = w.submit(w.drafted(cataloger))
    submitting.withdraw(draft_id=draft.pk, by=cataloger, number=1)
    w.submit(w.change(draft))
    with pytest.raises(RefusedError, match="Cataloger withdrew revision 1"):
        deciding.decide(draft_id=draft.pk, number=1, by=reviewer, action=Action.APPROVE)
    with pytest.raises(RefusedError, match="submitted revision 2"):
        submitting.withdraw(draft_id=draft.pk, by=cataloger, number=1)


def test_a_later_approval_supersedes_the_earlier(cataloger, reviewer):
    draft = w.approve(w.in_state("resubmitted", cataloger, reviewer), reviewer)
    assert list(draft.revisions.order_by("number").values_list("outcome", "statement")) == [
        ("superseded", "[2], 40 pages"),
        ("approved", "[2], 48 pages"),
    ]


def test_a_discarded_revision_is_kept_as_a_deleted_draft(cataloger, reviewer):
    draft = w.in_state("revised", cataloger, reviewer)
    draft = submitting.discard(draft_id=draft.pk, by=cataloger, version=draft.version)
    assert (draft.title, draft.statement) == ("The seasons", "[2], 40 pages")
    assert Draft.objects.exclude(deleted_at=None).get().statement == "[2], 48 pages"


def test_nobody_approves_what_they_wrote_or_submitted(cataloger, reviewer, admin):
    with pytest.raises(RefusedError, match="your own work"):
        w.approve(w.submit(w.drafted(reviewer)), reviewer)
    draft = w.submit(w.drafted(cataloger), by=admin)
    with pytest.raises(RefusedError, match="your own work"):
        w.approve(draft, admin)
    assert not w.approve(draft, reviewer).approved.self_approved


def test_self_approval_can_be_allowed_and_the_history_says_so(client, cataloger, reviewer):
    Institution(self_approval=True).save()
    draft = w.approve(w.submit(w.drafted(reviewer)), reviewer)
    with pytest.raises(PermissionDenied):
        w.approve(w.submit(w.drafted(cataloger)), cataloger)
    Institution.objects.update(self_approval=False)
    client.force_login(cataloger)
    assert "approved revision 1, <b>their own work</b>" in client.get(draft.get_absolute_url()).text


@pytest.mark.parametrize(
    ("model", "change"),
    [
        (Draft, {"state": "lost"}),
        (Draft, {"latest": None}),
        (Draft, {"approved": None}),
        (Draft, {"deleted_at": timezone.now()}),
        (Revision, {"outcome": "approved"}),
        (Revision, {"outcome": "waiting", "decided_by": None, "decided_at": None}),
        (Revision, {"number": 1}),
        (Revision, {"decided_by": None}),
        (Revision, {"statement": ""}),
        (Event, {"action": "return"}),
    ],
)
def test_the_database_keeps_the_invariants(cataloger, reviewer, model, change):
    w.approve(w.in_state("resubmitted", cataloger, reviewer), reviewer)
    with pytest.raises(IntegrityError):
        model.objects.update(**change)


def test_the_database_refuses_a_self_approval_that_is_not_told(cataloger, reviewer):
    w.in_state("approved", cataloger, reviewer)
    with pytest.raises(IntegrityError):
        Revision.objects.update(decided_by=cataloger)
