from smtplib import SMTPException

import pytest
from django.db import transaction

from extent_app.drafts.review import mail
from tests.drafts import workflow as w

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def author(make_user, settings):
    settings.EMAIL_URL, settings.PUBLIC_URL = "console://", "https://extent.example.org"
    return make_user("author", email="author@example.org")


def test_a_return_and_an_approval_each_send_a_mail(author, reviewer, mailoutbox):
    draft = w.submit(w.drafted(author))
    w.send_back(draft, reviewer, "Title & <b>errata", comments={"comment-row-b": "48?"})
    w.approve(w.submit(draft), reviewer)
    assert [(sent.subject, sent.to) for sent in mailoutbox] == [
        ("Returned: The seasons", [author.email]),
        ("Approved: The seasons", [author.email]),
    ]
    for text in ("Title & <b>errata", "48?", f"https://extent.example.org/drafts/{draft.pk}/"):
        assert text in mailoutbox[0].body


def test_mail_waits_for_the_commit(author, reviewer, mailoutbox):
    with transaction.atomic():
        w.in_state("approved", author, reviewer)
        assert mailoutbox == []
    assert len(mailoutbox) == 1


def test_without_a_server_or_an_address_nothing_is_sent(
    author, cataloger, reviewer, mailoutbox, settings
):
    w.in_state("approved", cataloger, reviewer)
    settings.EMAIL_URL = ""
    w.in_state("approved", author, reviewer)
    assert mailoutbox == []


def test_a_failure_is_logged_and_undoes_nothing(author, reviewer, monkeypatch, caplog):
    def fail(*args):
        raise SMTPException("Refused")

    monkeypatch.setattr(mail, "send_mail", fail)
    assert w.in_state("approved", author, reviewer).state == "approved"
    assert "was not sent" in caplog.text


def test_a_title_stays_text_in_the_subject(author, reviewer, mailoutbox):
    title = "A\r\nBcc: x@example.org\u2028=?utf-8?q?B?="
    w.approve(w.submit(w.drafted(author, title=title)), reviewer)
    message = mailoutbox[0].message()
    assert message["Subject"] == "Approved: A Bcc: x@example.org = ?utf-8?q?B?="
    assert message["Bcc"] is None
