import pytest

from extent_app.drafts.models import Comment
from extent_app.drafts.review import context
from extent_app.drafts.review.changes import changes
from extent_app.drafts.review.submitting import discard, withdraw
from tests.drafts import workflow as w
from tests.forms import PLAIN

COMMENTS = {"comment-row-c": "Is it errata?", "comment-note-0": "Say where."}
MARKUP = '<img src=x onerror="alert(1)"></textarea>'


@pytest.fixture
def draft(cataloger):
    return w.submit(w.drafted(cataloger, w.WITH_NOTE))


@pytest.fixture
def decide(client, reviewer):
    client.force_login(reviewer)

    def decide(draft, action, **data):
        return client.post(f"/review/{draft.pk}/", {"action": action, "revision": 1, **data})

    return decide


def test_the_queue_is_oldest_first_and_counted(client, decide, cataloger, monkeypatch):
    assert 'class="count"' not in client.get("/drafts/").text
    drafts = [w.drafted(cataloger) for _ in range(3)][::-1]
    for draft in drafts:
        w.submit(draft)
    response = client.get("/review/")
    assert [revision.draft for revision in response.context["page"].items] == drafts
    assert 'class="count">3<' in response.text
    monkeypatch.setattr(context, "MOST_COUNTED", 2)
    assert 'class="count">2+<' in client.get("/drafts/").text


def test_a_decision_leads_to_the_next_that_is_not_one_s_own(decide, cataloger, reviewer):
    authors = (cataloger, cataloger, reviewer, cataloger)
    first, second, own, last = (w.submit(w.drafted(author)) for author in authors)
    assert decide(second, "approve").url == f"/review/{last.pk}/"
    assert decide(last, "return", remark="No.").url == f"/review/{first.pk}/"
    assert decide(first, "approve").url == "/review/"
    assert decide(own, "approve").status_code == 403


def test_a_return_needs_a_reason_and_the_comments_are_kept(decide, draft):
    response = decide(draft, "return", remark=" ", **COMMENTS)
    assert response.status_code == 400
    for text in ("Give the reason", *COMMENTS.values()):
        assert text in response.text
    assert not Comment.objects.exists()


def test_the_loser_is_told_and_keeps_the_comments_but_not_the_draft(decide, draft, admin):
    w.change(w.send_back(draft, admin), title="Private again")
    response = decide(draft, "approve", remark="Good.", **COMMENTS)
    assert response.status_code == 409
    for text in ("Admin returned revision 1", "Good.", *COMMENTS.values()):
        assert text in response.text
    assert "Private again" not in response.text


def test_the_author_is_told_when_it_is_too_late_to_withdraw(client, draft, reviewer):
    client.force_login(w.approve(draft, reviewer).author)
    page = client.post(f"/drafts/{draft.pk}/withdraw/", {"revision": 1}, follow=True).text
    assert "It was not withdrawn. Reviewer approved revision 1" in page


def test_returned_work_comes_first_with_each_comment_at_its_row(client, decide, draft):
    decide(draft, "return", remark="See below.", **COMMENTS)
    w.drafted(draft.author)
    client.force_login(draft.author)
    assert client.get("/drafts/").context["page"].items[0] == draft
    page = client.get(draft.get_absolute_url()).text
    for text in ('data-beside="c"', "See below.", *COMMENTS.values()):
        assert text in page


def test_a_comment_outlasts_its_row(client, decide, draft):
    decide(draft, "return", remark="See below.", **COMMENTS)
    w.submit(w.change(draft, PLAIN))
    orphans = client.get(f"/review/{draft.pk}/").context["orphans"]
    assert [(comment.label, comment.text) for comment in orphans] == [
        ("Sequence 3", "Is it errata?"),
        ("Note", "Say where."),
    ]
    assert orphans[0].quote == "unnumbered pages: 2; errata"


def test_changes_are_counted_from_what_a_reviewer_last_saw(client, decide, draft, reviewer):
    def since():
        return client.get(f"/review/{draft.pk}/").context["changes"].since.number

    own = {"draft_id": draft.pk, "by": draft.author}
    w.submit(w.send_back(draft, reviewer))
    withdraw(**own, number=2)
    w.submit(draft)
    assert since() == 1
    w.revise(w.approve(draft, reviewer))
    w.send_back(w.submit(draft), reviewer)
    discard(**own, version=draft.version)
    w.revise(draft)
    w.submit(draft)
    assert since() == 3


A, B, C = w.WITH_NOTE["sequences"]
NEW = {"id": "d", "unit": "pages", "first": "i", "last": "iv"}


@pytest.mark.parametrize(
    ("sequences", "statement", "details"),
    [
        ([A, B, C], "", []),
        ([A, B | {"last": "48"}, C], "[2], -40-+48+, [2] pages", ["Sequence 2"]),
        ([NEW, A, B, C], "+iv, +[2], 40, [2] pages", ["Sequence 1"]),
        ([A, B], "[2], 40-, [2]- pages", ["Sequence 3", "Note"]),
        ([C, A, B], "-[2]-+[4]+, 40-, [2]- pages", ["Sequence 1", "Note"]),
    ],
)
def test_what_changed_piece_by_piece(draft, reviewer, sequences, statement, details):
    before = draft.latest
    after = w.submit(w.change(w.send_back(draft, reviewer), {"sequences": sequences})).latest
    found = changes(before, after)
    marks = {"same": "", "removed": "-", "added": "+"}
    assert "".join(marks[kind] + text + marks[kind] for kind, text in found.statement) == statement
    assert [change.label for change in found.details] == details


def test_markup_is_text_on_every_page(client, make_user):
    author, admin = make_user("author", name=MARKUP), make_user("boss", "admin", name=MARKUP)
    facts = w.WITH_WARNING | {"notes": [{"id": "n", "text": MARKUP}]}
    draft = w.drafted(author, facts, MARKUP, shelfmark=MARKUP, record_number=MARKUP)
    said = {"remark": MARKUP, "comment-row-a": MARKUP, "comment-note-0": MARKUP}
    own, review = f"/drafts/{draft.pk}/", f"/review/{draft.pk}/"

    def check(path, data=None):
        response = client.post(path, data, follow=True) if data else client.get(path)
        assert "&lt;img src=x" in response.text, path
        assert "<img src=x" not in response.text, path
        return response

    client.force_login(author)
    said[check(own + "submit/").context["warnings"][0][0]] = MARKUP
    for version in (7, 0, 0):
        check(own + "submit/", said | {"version": version})
    client.force_login(admin)
    for path in ("/review/", review, "/drafts/everyone/", f"/drafts/hand-on/{author.pk}/"):
        check(path)
    check(review, said | {"action": "return", "revision": 1, "remark": ""})
    check(review, said | {"action": "return", "revision": 1})
    check(review, said | {"action": "approve", "revision": 1})
    check(own)
    w.submit(w.change(draft, PLAIN, MARKUP + "2"))
    check(review)
    check(review, said | {"action": "approve", "revision": 2})
    client.force_login(author)
    for path in ("/drafts/", own, own + "revisions/1/", "/review/approved/"):
        check(path)
