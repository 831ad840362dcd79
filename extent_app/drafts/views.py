from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from extent_app.accounts.access import signed_in
from extent_app.drafts import services
from extent_app.drafts.models import Draft
from extent_app.drafts.paging import page_matching
from extent_app.editor.answers import posted_answers
from extent_app.editor.pages import editor_context
from extent_app.editor.saving import SaveRefusedError, posted_save, saved_response


def own_draft(request: HttpRequest, pk: int) -> Draft:
    return get_object_or_404(Draft.objects.kept_by(signed_in(request)), pk=pk)


@require_safe
def draft_list(request: HttpRequest) -> HttpResponse:
    words, deleted = request.GET.get("q", ""), request.GET.get("show") == "deleted"
    own = Draft.objects.filter(author=signed_in(request))
    drafts = own.filter(deleted_at__isnull=not deleted).order_by("-updated_at")
    just_deleted = request.session.pop("deleted_draft", None)
    context = {
        "page": page_matching(drafts, words, request),
        "q": words,
        "deleted": deleted,
        "just_deleted": just_deleted and own.filter(pk=just_deleted).first(),
    }
    return render(request, "drafts/list.html", context)


@require_POST
def new(request: HttpRequest) -> HttpResponse:
    return redirect(services.create_draft(author=signed_in(request)))


@require_safe
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    draft = own_draft(request, pk)
    if draft.deleted_at:
        return render(request, "drafts/deleted.html", {"draft": draft})
    context = editor_context(draft, reverse("drafts:save", args=[pk]))
    return render(request, "drafts/edit.html", context | {"draft": draft})


@require_POST
def save(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        draft = services.save_draft(
            draft_id=pk, by=signed_in(request), save=posted_save(request.POST)
        )
    except Draft.DoesNotExist:
        raise Http404 from None
    except SaveRefusedError as refusal:
        return refusal.response()
    return saved_response(draft)


@require_POST
def rescue(request: HttpRequest) -> HttpResponse:
    """Keep, as a draft of its own, a form that could not be saved where it was typed."""
    draft = services.create_draft(author=signed_in(request), answers=posted_answers(request.POST))
    messages.success(request, "What you typed is now this separate draft.")
    return JsonResponse({"url": draft.get_absolute_url()})


@require_POST
def duplicate(request: HttpRequest, pk: int) -> HttpResponse:
    draft = services.duplicate_draft(
        answers=own_draft(request, pk).read_answers(), author=signed_in(request)
    )
    messages.success(
        request,
        "This is the duplicate. Give it its shelfmark and record number, "
        "and check what was said of the other copy.",
    )
    return redirect(draft)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    services.delete_draft(draft_id=own_draft(request, pk).pk, by=signed_in(request))
    request.session["deleted_draft"] = pk
    return redirect("drafts:list")


@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    draft = own_draft(request, pk)
    services.restore_draft(draft_id=pk, by=signed_in(request))
    messages.success(request, f"“{draft}” is restored.")
    return redirect("drafts:list")
