"""Who may call a view. The sign-in itself is required of every route by the middleware."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest

from extent_app.accounts.models import User

P = ParamSpec("P")
R = TypeVar("R")
Request = TypeVar("Request", bound=HttpRequest)


def signed_in(request: HttpRequest) -> User:
    """The request's user, typed as one of ours."""
    if not isinstance(request.user, User):
        raise PermissionDenied("Sign in first.")
    return request.user


def reviewer_required(
    view: Callable[Concatenate[Request, P], R],
) -> Callable[Concatenate[Request, P], R]:
    return _guard(view, lambda user: user.can_review, "This page is for reviewers and admins.")


def admin_required(
    view: Callable[Concatenate[Request, P], R],
) -> Callable[Concatenate[Request, P], R]:
    return _guard(view, lambda user: user.is_admin, "This page is for admins.")


def _guard(
    view: Callable[Concatenate[Request, P], R], allows: Callable[[User], bool], refusal: str
) -> Callable[Concatenate[Request, P], R]:
    @wraps(view)
    def guarded(request: Request, /, *args: P.args, **kwargs: P.kwargs) -> R:
        if not allows(signed_in(request)):
            raise PermissionDenied(refusal)
        return view(request, *args, **kwargs)

    return guarded
