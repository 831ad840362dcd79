"""An audit's page, and the way from one of its lines to a draft."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from extent_app import marc
from extent_app.accounts.access import signed_in
from extent_app.audits import services
from extent_app.audits.lines import outcomes_of
from extent_app.audits.models import Audit, Status, Work
from extent_app.audits.selection import (
    STATUSES,
    Bar,
    Selection,
    finding_bars,
    set_aside_bars,
    status_counts,
)
from extent_app.audits.views.common import jobs_context, kept_audit
from extent_app.drafts.paging import page_of
from extent_app.engine import STANDARDS
from extent_app.records.starting import open_in_editor

# With more, the chart of advice is folded away.
_BARS_IN_VIEW = 12
_TITLES = {name: standard.title for name, standard in STANDARDS.items()}


@require_safe
def audit_page(request: HttpRequest, pk: int) -> HttpResponse:
    audit = kept_audit(request, pk)
    if not audit.file_format:
        return redirect("audits:column", pk)
    context = jobs_context(audit)
    context |= {
        "upload": audit.files.get(job=None),
        "target": _TITLES[audit.target],
        "assumed": _TITLES.get(audit.assumed),
    }
    if audit.tally.records and not context["jobs"][Work.CHECK].is_active:
        context |= _summary(audit) | _listing(request, audit)
    return render(request, "audits/audit.html", context)


def _summary(audit: Audit) -> dict[str, Any]:
    bars, counts = finding_bars(audit.tally), status_counts(audit.tally)
    return {
        # Apart, as there is often so much advice that the faults would not show beside it.
        "faults": _chart([bar for bar in bars if bar.group != "advice"]),
        "advice": _chart([bar for bar in bars if bar.group == "advice"]),
        "all_in_view": len(bars) <= _BARS_IN_VIEW,
        "set_aside": set_aside_bars(audit.tally),
        "statuses": [(key, STATUSES[key].label, count) for key, count in counts.items() if count],
    }


def _chart(bars: list[Bar]) -> dict[str, Any]:
    return {"bars": bars, "longest": max((bar.count for bar in bars), default=0)}


def _listing(request: HttpRequest, audit: Audit) -> dict[str, Any]:
    selection = Selection.asked(request.GET)
    count = selection.count(audit)
    lines = selection.lines(audit)
    # Without a limit that it can reach, the query would read every line to the end.
    page = page_of(lines[:count], request)
    opened = services.openings(audit, signed_in(request))
    drafts = {
        (opening.index, opening.occurrence): opening.draft
        for opening in opened.filter(index__in=[line.index for line in page.items])
    }
    rows = [
        {
            "line": line,
            "outcome": outcome,
            "draft": drafts.get((line.index, line.occurrence)),
            "code": _TITLES.get(outcome.judged_by or "", outcome.judged_by),
            "set_aside": outcome.set_aside and marc.SET_ASIDE_LABELS[outcome.set_aside],
        }
        for line, outcome in zip(page.items, outcomes_of(audit, page.items), strict=True)
    ]
    kind = selection.bar(audit)
    return {"selection": selection, "kind": kind, "found": count, "page": page, "rows": rows}


@require_POST
def open_line(request: HttpRequest, pk: int, line_id: int) -> HttpResponse:
    lines = kept_audit(request, pk).lines.exclude(status=Status.DAMAGED)
    line = get_object_or_404(lines, pk=line_id)
    try:
        draft, is_new = services.open_line(line=line, by=signed_in(request))
    except marc.MarcError as error:
        messages.error(request, f"That record cannot be opened as a draft: {error}")
        return redirect("audits:audit", pk)
    return open_in_editor(request, draft) if is_new else redirect(draft)
