"""Reading what a form posted."""

from django.core.exceptions import BadRequest
from django.http import HttpRequest


def posted_number(request: HttpRequest, name: str) -> int:
    typed = request.POST.get(name, "")
    if not (typed.isdecimal() and len(typed) < 10):
        raise BadRequest(f"The form must give its {name} as a number.")
    return int(typed)


def posted_text(request: HttpRequest, name: str) -> str:
    # PostgreSQL cannot hold a NUL.
    return request.POST.get(name, "").replace("\0", "").replace("\r\n", "\n").strip()


def posted_texts(request: HttpRequest, prefix: str) -> dict[str, str]:
    """The fields whose names begin so, and that are not blank."""
    names = (name for name in request.POST if name.startswith(prefix))
    return {name: text for name in names if (text := posted_text(request, name))}
