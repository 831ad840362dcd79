"""Following a one-time link. Only sending its form uses it up, so a mail scanner cannot."""

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from extent_app.accounts import links
from extent_app.accounts.forms import FirstAdminForm, NewPasswordForm
from extent_app.accounts.models import User


@login_not_required
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def follow(request: HttpRequest, token: str) -> HttpResponse:
    try:
        person = links.find(token).user
        return _set_password(request, token, person) if person else _set_up(request, token)
    except links.DeadLink:
        context = {"needs_first_admin": links.needs_first_admin}
        return render(request, "accounts/dead_link.html", context, status=404)


def _set_password(request: HttpRequest, token: str, person: User) -> HttpResponse:
    form = NewPasswordForm(request.POST or None, user=person)
    if not form.is_valid():
        return render(request, "accounts/set_password.html", {"form": form, "person": person})
    user = links.set_password(token=token, password=form.cleaned_data["password"])
    return _enter(request, user, f"Your password is set. Your username is {user.username}.")


def _set_up(request: HttpRequest, token: str) -> HttpResponse:
    form = FirstAdminForm(request.POST or None)
    if not form.is_valid():
        return render(request, "accounts/first_admin.html", {"form": form})
    del form.cleaned_data["again"]
    user = links.create_first_admin(token=token, **form.cleaned_data)
    return _enter(
        request, user, "Extent is ready. Start a draft, or invite colleagues under Admin."
    )


def _enter(request: HttpRequest, user: User, message: str) -> HttpResponse:
    login(request, user, "django.contrib.auth.backends.ModelBackend")
    messages.success(request, message)
    return redirect("/drafts/")
