"""Fragments of the editor. They answer what was posted, and never write."""

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from extent_app.editor.answers import posted_answers
from extent_app.editor.pages import form_context, preview_context
from extent_app.editor.summary import summarize


@require_POST
def preview(request: HttpRequest) -> HttpResponse:
    answers = posted_answers(request.POST)
    context = preview_context(answers)
    if request.POST.get("step") == "check":
        context["sections"] = summarize(answers)
    # Without the request: a fragment needs no context processor, and this runs on each keystroke.
    return HttpResponse(render_to_string("editor/preview.html", context))


@require_POST
def form(request: HttpRequest) -> HttpResponse:
    """The form filled in with what was posted, to bring back work that was kept in the browser."""
    context = form_context(posted_answers(request.POST))
    return HttpResponse(render_to_string("editor/form.html", context))
