"""Every write to a draft's content."""

from django.db import transaction
from django.utils import timezone

from extent_app.accounts.models import Institution, User
from extent_app.drafts.models import Draft
from extent_app.editor.answers import Answers
from extent_app.editor.filling import fill
from extent_app.editor.saving import Save, SaveRefusedError, apply_save
from extent_app.engine import Description


def create_draft(*, author: User, answers: Answers | None = None) -> Draft:
    if answers is None:
        answers = fill(Description(), standard=Institution.current().default_standard)
    draft = Draft(author=author)
    draft.take(answers)
    draft.save()
    return draft


@transaction.atomic
def save_draft(*, draft_id: int, by: User, save: Save) -> Draft:
    draft = Draft.objects.kept_by(by).select_for_update().get(pk=draft_id)
    if draft.deleted_at:
        raise SaveRefusedError("This draft has been deleted. It can be restored from your list.")
    apply_save(draft, save)
    return draft


def duplicate_draft(*, draft: Draft, author: User) -> Draft:
    """For the next copy or edition, which stands elsewhere and may have a record of its own."""
    answers = draft.read_answers()
    for key in ("shelfmark", "record_number"):
        answers.values.pop(key, None)
    return create_draft(author=author, answers=answers)


def delete_draft(*, draft: Draft) -> None:
    Draft.objects.filter(pk=draft.pk, deleted_at=None).update(deleted_at=timezone.now())


def restore_draft(*, draft: Draft) -> None:
    Draft.objects.filter(pk=draft.pk).update(deleted_at=None)
