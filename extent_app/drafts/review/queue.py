"""The order in which a reviewer goes through the queue."""

from django.db.models import Q

from extent_app.accounts.models import Institution, User
from extent_app.drafts.models import Revision


def next_for(user: User, after: Revision) -> int | None:
    """The id of the next draft that `user` may decide on, starting over at the end of the queue."""
    waiting = Revision.objects.waiting().exclude(pk=after.pk)
    if not Institution.current().self_approval:
        waiting = waiting.exclude(Q(author=user) | Q(submitted_by=user) | Q(draft__author=user))
    ids = waiting.values_list("draft_id", flat=True)
    return ids.filter(submitted_at__gte=after.submitted_at).first() or ids.first()
