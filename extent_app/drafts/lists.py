"""The lists of drafts, and handing a leaver's drafts on."""

from typing import Any

from django.contrib import messages
from django.db.models import Count, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from extent_app.accounts.access import admin_required, signed_in
from extent_app.accounts.models import User
from extent_app.drafts import services
from extent_app.drafts.models import Draft, State
from extent_app.drafts.moves import RefusedError
from extent_app.drafts.paging import page_matching

TABS = {
    "": "Current",
    "draft": "In progress",
    "returned": "Returned",
    "submitted": "Submitted",
    "approved": "Approved",
    "deleted": "Deleted",
}


@require_safe
def own(request: HttpRequest) -> HttpResponse:
    drafts = Draft.objects.filter(author=signed_in(request))
    return render(request, "drafts/list.html", _listing(request, drafts, returned_first=True))


@admin_required
@require_safe
def everyone(request: HttpRequest) -> HttpResponse:
    people = list(User.objects.order_by("-is_active", "name", "username"))
    person = _chosen(people, request.GET.get("author"))
    drafts = Draft.objects.filter(author=person) if person else Draft.objects.all()
    context = _listing(request, drafts.prefetch_related("author"), returned_first=bool(person))
    context |= {"people": people, "person": person}
    return render(request, "drafts/list.html", context)


@admin_required
@require_http_methods(["GET", "HEAD", "POST"])
def hand_on(request: HttpRequest, user_id: int) -> HttpResponse:
    leaver = get_object_or_404(User, pk=user_id)
    heirs = list(User.objects.filter(is_active=True).order_by("name", "username"))
    refusal = ""
    if request.method == "POST":
        try:
            if not (heir := _chosen(heirs, request.POST.get("heir"))):
                raise RefusedError("Choose who takes them over.")
            count = services.hand_on(leaver_id=leaver.pk, heir_id=heir.pk, by=signed_in(request))
        except RefusedError as error:
            refusal = str(error)
        else:
            told = f"{count:,} draft{pluralize(count)} of {leaver} went to {heir}."
            messages.success(request, told)
            return redirect(f"{reverse('drafts:everyone')}?author={heir.pk}")
    counts = dict(leaver.drafts.filter(deleted_at=None).values_list("state").annotate(Count("pk")))
    counts["deleted"] = leaver.drafts.exclude(deleted_at=None).count()
    context = {
        "leaver": leaver,
        "heirs": heirs,
        "counts": [(tab, label, counts[tab]) for tab, label in TABS.items() if counts.get(tab)],
        "refusal": refusal,
    }
    return render(request, "drafts/hand_on.html", context, status=400 if refusal else 200)


def _listing(
    request: HttpRequest, drafts: QuerySet[Draft], *, returned_first: bool
) -> dict[str, Any]:
    words, show = request.GET.get("q", ""), request.GET.get("show", "")
    show = show if show in TABS else ""
    drafts = drafts.filter(deleted_at__isnull=show != "deleted").order_by("-updated_at")
    if show in State.values:
        drafts = drafts.filter(state=show)
    elif not show and returned_first:
        drafts = drafts.order_by("-is_returned", "-updated_at")
    just_deleted = request.session.pop("deleted_draft", None)
    kept = Draft.objects.kept_by(signed_in(request))
    return {
        "page": page_matching(drafts.defer("answers", "description", "words"), words, request),
        "q": words,
        "show": show,
        "tabs": TABS.items(),
        "just_deleted": just_deleted and kept.filter(pk=just_deleted).first(),
    }


def _chosen(people: list[User], pk: str | None) -> User | None:
    return next((person for person in people if str(person.pk) == pk), None)
