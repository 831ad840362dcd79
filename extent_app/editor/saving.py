"""Autosave: take what a tab sent, unless that would overwrite work that the tab has not seen."""

from dataclasses import dataclass

from django.core.exceptions import BadRequest
from django.http import JsonResponse, QueryDict

from extent_app.editor.answers import ROW_ID, Answers, posted_answers
from extent_app.editor.models import Document

HIGHEST_SERIAL = 2**31 - 1


@dataclass(frozen=True)
class Save:
    answers: Answers
    version: int
    tab: str
    serial: int


class SaveRefusedError(Exception):
    """Nothing was written. With `version`, saving over that version would succeed."""

    def __init__(self, message: str, *, version: int | None = None, statement: str = "") -> None:
        super().__init__(message)
        self.version = version
        self.statement = statement

    def response(self) -> JsonResponse:
        told = {"message": str(self), "version": self.version, "statement": self.statement}
        return JsonResponse(told, status=409)


def posted_save(post: QueryDict) -> Save:
    try:
        version, serial = int(post.get("version", "")), int(post.get("serial", "0"))
    except ValueError:
        raise BadRequest("A save must give its version and serial as numbers.") from None
    tab = post.get("tab", "")
    if (tab and not ROW_ID.fullmatch(tab)) or not 0 <= serial <= HIGHEST_SERIAL:
        raise BadRequest("A save's tab or serial is malformed.")
    return Save(posted_answers(post), version, tab, serial)


def apply_save(document: Document, save: Save) -> bool:
    """Write `save` to a document whose row is locked. Returns whether anything changed."""
    # A tab whose last confirmation was lost names an old version, but overwrites only itself.
    own = bool(save.tab) and save.tab == document.tab
    if own and save.serial <= document.serial:
        return False
    if save.answers == document.read_answers():
        if own:
            type(document)._base_manager.filter(pk=document.pk).update(serial=save.serial)
        return False
    if not own and save.version != document.version:
        raise SaveRefusedError(
            "It was changed in another tab, or by someone else, while you were typing here.",
            version=document.version,
            statement=document.statement,
        )
    document.take(save.answers)
    document.version += 1
    document.tab, document.serial = save.tab, save.serial
    document.save()
    return True


def saved_response(document: Document) -> JsonResponse:
    return JsonResponse({"version": document.version})
