"""Two real transactions: the second waits on the lock of the first, which has not committed."""

import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from django.db import connection, transaction

from extent_app.drafts.models import Action
from extent_app.drafts.moves import RefusedError
from extent_app.drafts.review.deciding import decide
from extent_app.drafts.review.submitting import submit, withdraw
from extent_app.drafts.services import delete_draft, save_draft
from extent_app.editor.saving import Save, SaveRefusedError
from tests.drafts import workflow as w
from tests.forms import answers_for

pytestmark = pytest.mark.django_db(transaction=True)


def someone_waits():
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT 1 FROM pg_locks "
            "WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))"
        )
        return bool(cursor.fetchone())


def race(first, second):
    """What the second was told."""

    def alone():
        try:
            return second()
        finally:
            connection.close()

    with ThreadPoolExecutor(1) as pool:
        with transaction.atomic():
            first()
            loser = pool.submit(alone)
            while not someone_waits():
                assert not loser.done(), "It did not wait for the lock."
                time.sleep(0.01)
        assert isinstance(loser.exception(), RefusedError | SaveRefusedError)
        return str(loser.exception())


@pytest.mark.parametrize(
    ("first", "second", "state", "message"),
    [
        ("approve", "approve too", "approved", "Reviewer approved revision 1"),
        ("approve", "return", "approved", "Reviewer approved revision 1"),
        ("return", "approve", "returned", "Admin returned revision 1"),
        ("approve", "withdraw", "approved", "Reviewer approved revision 1"),
        ("withdraw", "approve", "draft", "Cataloger withdrew revision 1"),
    ],
)
def test_one_wins_and_the_other_is_told(cataloger, reviewer, admin, first, second, state, message):
    draft = w.submit(w.drafted(cataloger))
    on_it = {"draft_id": draft.pk, "number": 1}
    moves = {
        "approve": partial(decide, **on_it, by=reviewer, action=Action.APPROVE),
        "approve too": partial(decide, **on_it, by=admin, action=Action.APPROVE),
        "return": partial(decide, **on_it, by=admin, action=Action.RETURN, remark="No."),
        "withdraw": partial(withdraw, **on_it, by=cataloger),
    }
    assert message in race(moves[first], moves[second])
    draft.refresh_from_db()
    assert (draft.state, bool(draft.approved)) == (state, state == "approved")
    assert [event.action for event in draft.events.all()] == ["start", "submit", first]


@pytest.mark.parametrize(
    ("first", "second", "message"),
    [
        ("submit", "save", "submitted for review"),
        ("save", "submit", "changed in another tab"),
        ("submit", "submit", "submitted revision 1"),
        ("submit", "delete", "waiting for review"),
    ],
)
def test_a_submission_is_of_the_version_that_was_seen(cataloger, first, second, message):
    own = {"draft_id": w.drafted(cataloger).pk, "by": cataloger}
    moves = {
        "submit": partial(submit, **own, version=0),
        "save": partial(save_draft, **own, save=Save(answers_for(w.LONGER), 0, "one", 1)),
        "delete": partial(delete_draft, **own),
    }
    assert message in race(moves[first], moves[second])
