from functools import cache

from django.http import HttpRequest

from extent_app.accounts.models import User
from extent_app.drafts.models import Revision

MOST_COUNTED = 99


def review_count(request: HttpRequest) -> dict[str, object]:
    """A template calls it on first use, so a fragment that does not name it costs no query."""

    @cache
    def count() -> str:
        user = getattr(request, "user", None)
        if not (isinstance(user, User) and user.can_review):
            return ""
        waiting = Revision.objects.waiting().values("pk")[: MOST_COUNTED + 1].count()
        return f"{MOST_COUNTED}+" if waiting > MOST_COUNTED else str(waiting or "")

    return {"review_count": count}
