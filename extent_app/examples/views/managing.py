"""An admin keeps the library in order."""

from collections.abc import Callable
from functools import partial

from django.contrib import messages
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_POST, require_safe

from extent_app.accounts.access import admin_required
from extent_app.examples import services
from extent_app.examples.models import Example, State
from extent_app.examples.views.reading import by_topic


@admin_required
@require_safe
def manage(request: HttpRequest) -> HttpResponse:
    examples = Example.objects.listed().annotate(
        changes=F("copy__version") - F("copy__settled"),
        working_title=F("copy__title"),
        working_statement=F("copy__statement"),
    )
    shelves = {state: [e for e in examples if e.state == state] for state in State.values}
    context = {
        "mismatches": Example.objects.mismatched().listed(),
        "unpublished": shelves[State.UNPUBLISHED],
        "groups": by_topic(shelves[State.PUBLISHED]),
        "retired": shelves[State.RETIRED],
        "moved": request.GET.get("moved"),
        "way": request.GET.get("way"),
    }
    return render(request, "examples/manage.html", context)


def _act(
    request: HttpRequest, slug: str, action: Callable[..., Example], done: str
) -> HttpResponse:
    get_object_or_404(Example, slug=slug)
    try:
        messages.success(request, f"“{action(slug=slug)}” {done}.")
    except services.RefusedError as refusal:
        messages.error(request, str(refusal))
    if request.POST.get("back") == "example" and action is not services.delete:
        return redirect("examples:example", slug)
    return redirect("examples:manage")


@admin_required
@require_POST
def publish(request: HttpRequest, slug: str) -> HttpResponse:
    return _act(request, slug, services.publish, "is published")


@admin_required
@require_POST
def retire(request: HttpRequest, slug: str) -> HttpResponse:
    return _act(request, slug, services.retire, "is retired. It can be published again")


@admin_required
@require_POST
def delete(request: HttpRequest, slug: str) -> HttpResponse:
    return _act(request, slug, services.delete, "is deleted")


@admin_required
@require_POST
def discard(request: HttpRequest, slug: str) -> HttpResponse:
    return _act(request, slug, services.discard_changes, "is again as it was last saved")


@admin_required
@require_POST
def accept(request: HttpRequest, slug: str) -> HttpResponse:
    action = partial(services.accept_statement, statement=request.POST.get("statement", ""))
    return _act(request, slug, action, "now expects the statement that Extent writes")


@admin_required
@require_POST
def move(request: HttpRequest, slug: str) -> HttpResponse:
    get_object_or_404(Example, slug=slug)
    way = "up" if request.POST.get("way") == "up" else "down"
    try:
        services.move(slug=slug, up=way == "up")
    except services.RefusedError as refusal:
        messages.error(request, str(refusal))
    # The page gives the same button the focus again, so that Enter moves it further.
    return redirect(f"{reverse('examples:manage')}?{urlencode({'moved': slug, 'way': way})}")
