"""Fragments of the editor. They answer what was posted, and never write."""

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from extent_app.editor.answers import posted_answers
from extent_app.editor.describing import describe
from extent_app.editor.pages import form_context, preview_context
from extent_app.editor.quick_entry import overlay, replies
from extent_app.editor.summary import summarize
from extent_app.engine.reading import check_reading, read_entry, read_statement


@require_POST
def preview(request: HttpRequest) -> HttpResponse:
    answers = posted_answers(request.POST)
    context = preview_context(answers, request.POST.get("institution", ""))
    if request.POST.get("step") == "check":
        context["sections"] = summarize(answers)
    # Without the request: a fragment needs no context processor, and this runs on each keystroke.
    return HttpResponse(render_to_string("editor/preview.html", context))


@require_POST
def form(request: HttpRequest) -> HttpResponse:
    """The form filled in with what was posted, to bring back work that was kept in the browser."""
    context = form_context(posted_answers(request.POST))
    return HttpResponse(render_to_string("editor/form.html", context))


@require_POST
def quick(request: HttpRequest) -> HttpResponse:
    """What the quick-entry line was understood to say or, with `fill`, the form that it gives."""
    answers = posted_answers(request.POST)
    text = answers.values.get("quick", "").strip()
    if not text:
        return HttpResponse()
    given = replies(request.POST)
    reading = read_entry(text, answers=given)
    check = check_reading(reading, standard=describe(answers).standard)
    if reading.read != "none":
        answers = overlay(answers, check, formula=reading != read_statement(text, answers=given))
    if "fill" in request.POST:
        return HttpResponse(render_to_string("editor/form.html", form_context(answers)))
    context = {
        "check": check,
        "replies": given,
        "result": describe(answers).result(),
        "sections": summarize(answers),
    }
    return HttpResponse(render_to_string("editor/understood.html", context))
