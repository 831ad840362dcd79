"""Signing in, and one's own account."""

from django.http import HttpRequest, JsonResponse
from django.middleware.csrf import get_token
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET


@never_cache
@require_GET
def csrf(request: HttpRequest) -> JsonResponse:
    """Signing in rotates the token, so a page that outlived its sign-in asks for the new one."""
    return JsonResponse({"token": get_token(request), "user": request.user.pk})
