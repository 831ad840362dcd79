"""What django-axes asks of us: whose attempt it is, and what to show when there were too many."""

from collections.abc import Mapping

from axes.utils import reset
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from extent_app.accounts.models import User


def username(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    """Every spelling that signs in as one person counts against the same limit."""
    return _key((credentials or request.POST).get("username") or "")


def locked_out(request: HttpRequest, *_: object) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    response = render(request, "accounts/locked.html", {"minutes": seconds // 60}, status=429)
    response["Retry-After"] = seconds
    return response


def unlock(user: User) -> None:
    reset(username=_key(user.username))


def _key(typed: str) -> str:
    return User.normalize_username(typed.strip()).upper()[:150]
