"""Taking a draft through its review."""

from extent_app.drafts.models import Action
from extent_app.drafts.review import deciding, submitting
from extent_app.drafts.services import create_draft, save_draft
from extent_app.editor.saving import Save
from tests.forms import PLAIN, answers_for

LONGER = {"sequences": [PLAIN["sequences"][0], PLAIN["sequences"][1] | {"last": "48"}]}
ERRATA = {"id": "c", "unit": "pages", "unnumbered": 2, "content": "errata"}
WITH_NOTE = {"sequences": [*PLAIN["sequences"], ERRATA]}
# An odd number of pages.
WITH_WARNING = {"sequences": [{"id": "a", "unit": "pages", "first": "1", "last": "41"}]}


def drafted(author, description=PLAIN, title="The seasons", **item):
    return create_draft(author=author, answers=answers_for(description, title=title, **item))


def change(draft, description=LONGER, title="The seasons"):
    draft.refresh_from_db()
    save = Save(answers_for(description, title=title), draft.version, "", 0)
    return save_draft(draft_id=draft.pk, by=draft.author, save=save)


def submit(draft, by=None, **more):
    draft.refresh_from_db()
    submitting.submit(draft_id=draft.pk, by=by or draft.author, version=draft.version, **more)
    draft.refresh_from_db()
    return draft


def decide(draft, by, action, **more):
    deciding.decide(draft_id=draft.pk, number=draft.latest.number, by=by, action=action, **more)
    draft.refresh_from_db()
    return draft


def approve(draft, by, **more):
    return decide(draft, by, Action.APPROVE, **more)


def send_back(draft, by, remark="Count again.", **more):
    return decide(draft, by, Action.RETURN, remark=remark, **more)


def revise(draft):
    return submitting.revise(draft_id=draft.pk, by=draft.author)


def in_state(state, author, reviewer):
    """A draft in one of the four states, or approved and then "revised" or "resubmitted"."""
    draft = drafted(author)
    if state == "draft":
        return draft
    submit(draft)
    if state == "submitted":
        return draft
    if state == "returned":
        return send_back(draft, reviewer)
    approve(draft, reviewer)
    if state == "approved":
        return draft
    draft = change(revise(draft), title="Second thoughts")
    return draft if state == "revised" else submit(draft)
