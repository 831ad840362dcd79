from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from extent_app.accounts.models import Institution


def institution(request: HttpRequest) -> dict[str, object]:
    """Lazy, so that a fragment which does not name it costs no query."""
    return {"institution": SimpleLazyObject(Institution.current)}
