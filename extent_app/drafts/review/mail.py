"""Word to the author of a return or an approval."""

import logging

from django.conf import settings
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.utils.text import Truncator

from extent_app.drafts.models import Event, Revision

logger = logging.getLogger(__name__)

LONGEST_TITLE = 80


def tell_author(event: Event, revision: Revision, address: str) -> None:
    """Never raises: the decision stands, and the author's list shows it."""
    try:
        author = event.draft.author
        if not (settings.EMAIL_URL and author.email and author.is_active) or author == event.by:
            return
        link = (settings.PUBLIC_URL or address) + event.draft.get_absolute_url()
        context = {"event": event, "revision": revision, "link": link}
        subject = f"{event.get_action_display().capitalize()}: {_for_header(str(revision))}"
        send_mail(subject, render_to_string("review/mail.txt", context), None, [author.email])
    except Exception:
        logger.exception("The mail about draft %s was not sent.", event.draft_id)


def _for_header(title: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in title)
    # A mail program would take "=?" for the start of an encoded word, and decode it.
    return Truncator(" ".join(printable.split()).replace("=?", "= ?")).chars(LONGEST_TITLE)
