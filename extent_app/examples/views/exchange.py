"""The library out to a file, and in from one."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_safe

from extent_app.accounts.access import admin_required
from extent_app.examples import files
from extent_app.examples.importing import import_examples, plan_import
from extent_app.examples.models import Example
from extent_app.examples.services import RefusedError


@admin_required
@require_safe
def export(request: HttpRequest) -> HttpResponse:
    name = f"extent-examples-{timezone.localdate()}.json"
    return HttpResponse(
        files.write_file(Example.objects.exclude(expected="")),
        content_type="application/json",
        headers={"Content-Disposition": f'attachment; filename="{name}"'},
    )


@admin_required
@require_http_methods(["GET", "HEAD", "POST"])
def import_file(request: HttpRequest) -> HttpResponse:
    """An upload is only looked at. Its text comes back with the admin's choices, to be imported."""
    context: dict[str, object] = {"most_megabytes": files.MOST_MEGABYTES}
    if request.method != "POST":
        return render(request, "examples/import.html", context)
    try:
        text, guessed = _posted_text(request)
        filed = files.read_file(text)
    except files.BadFileError as error:
        return render(request, "examples/import.html", context | {"problems": error.problems})
    if "text" in request.POST:
        try:
            done = import_examples(
                filed=filed,
                replacing=set(request.POST.getlist("replace")),
                reorder="reorder" in request.POST,
            )
        except RefusedError as refusal:
            messages.error(request, str(refusal))
        else:
            told = f"The file is imported: {done.added:,} added, {done.replaced:,} replaced"
            kept = f", {done.kept:,} kept as you had them" if done.kept else ""
            messages.success(request, f"{told}{kept}.")
            return redirect("examples:manage")
    library = {example.slug: example for example in Example.objects.select_related("copy")}
    context |= {"plan": plan_import(filed, library), "text": text, "guessed": guessed}
    return render(request, "examples/import_plan.html", context)


def _posted_text(request: HttpRequest) -> tuple[str, bool]:
    if "text" in request.POST:
        return request.POST.get("text", ""), False
    if uploads := request.FILES.getlist("file"):
        return files.decode(uploads[0].read(files.MOST_BYTES + 1))
    raise files.BadFileError("Choose a file.")
