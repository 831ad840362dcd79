"""Starting a draft from a record or a statement. Other apps start from here."""

from textwrap import shorten

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from msgspec.structs import replace

from extent_app.accounts.models import Institution, User
from extent_app.drafts.models import Draft
from extent_app.drafts.services import create_draft
from extent_app.editor.quick_entry import answers_from_check
from extent_app.engine.physical import Physical, read_physical
from extent_app.engine.reading import Check, check
from extent_app.marc import Extent, MarcError, Record, dump_record, facts_of
from extent_app.marc.fields import MARKS
from extent_app.marc.record import plain
from extent_app.records.models import Origin

# The editor's limits. The record keeps what is longer.
_LONGEST = {"title": 1_000, "shelfmark": 200, "record_number": 200}


def start_draft(*, author: User, record: Record, extent: int = 0) -> Draft:
    """`extent` says which of the record's 300 fields, from 0. The record is kept with the draft."""
    facts = facts_of(record)
    extents = facts.extents or (Extent(statement=""),)
    if not 0 <= extent < len(extents):
        raise MarcError("The record has no such 300 field.")
    chosen = extents[extent]
    parts = {"b": chosen.illustrations, "c": chosen.dimensions, "e": chosen.accompanying}
    rest = "".join(f"{MARKS[code]} {text}" for code, text in parts.items() if text)
    line = chosen.statement.rstrip(" :;+,") + rest
    checked = _check(line, facts.declared or facts.presumed, chosen.signatures)
    origin = Origin(record=dump_record(record), occurrence=extent)
    return _start(
        author,
        checked,
        origin,
        title=facts.title,
        shelfmark=facts.shelfmark,
        record_number=facts.number,
    )


def start_from_statement(
    *,
    author: User,
    statement: str,
    title: str = "",
    record_number: str = "",
    signatures: str | None = None,
    source: str | None = None,
    shelfmark: str = "",
) -> Draft:
    """For a spreadsheet's row. `source` names the standard that the statement follows."""
    checked = _check(plain(statement), source, signatures and plain(signatures))
    return _start(
        author, checked, Origin(), title=title, shelfmark=shelfmark, record_number=record_number
    )


def start_from_check(*, author: User, checked: Check) -> Draft:
    return _start(author, checked, Origin())


def open_in_editor(request: HttpRequest, draft: Draft) -> HttpResponse:
    """Lead to a draft that was started here, and say what its reading left open."""
    for remark in Origin.objects.get(draft=draft).remarks:
        messages.warning(request, remark)
    step = "volumes" if draft.description.get("units") else "pagination"
    return redirect(f"{draft.get_absolute_url()}#{step}")


def _check(line: str, source: str | None, signatures: str | None) -> Check:
    standard = Institution.current().default_standard
    return check(line, source=source, standard=standard, signatures=signatures)


@transaction.atomic
def _start(author: User, checked: Check, origin: Origin, **item: str) -> Draft:
    reading = checked.reading
    further = read_physical(reading.rest)
    if further.physical != Physical():
        description = replace(checked.description, physical=further.physical)
        checked = replace(checked, description=description)
    item = {key: shorten(plain(text), _LONGEST[key], placeholder="…") for key, text in item.items()}
    origin.draft = create_draft(author=author, answers=answers_from_check(checked, **item))
    origin.line = plain(reading.text)
    remarks = [f.message for f in (*reading.findings, *further.findings) if f.severity == "warning"]
    if reading.read != "whole":
        remarks.insert(0, "Not all of the statement was understood. It is kept under Quick entry.")
    origin.remarks = [plain(remark) for remark in dict.fromkeys(remarks)]
    origin.save()
    return origin.draft
