import pytest

from extent_app.drafts.models import Draft
from extent_app.drafts.paging import PAGE_SIZE
from extent_app.drafts.services import create_draft
from tests.forms import answers_for


@pytest.fixture
def draft(client, cataloger):
    client.force_login(cataloger)
    item = {"title": "Œuvres de Molière", "shelfmark": "PQ1821 .A2", "record_number": "T12345"}
    return create_draft(author=cataloger, answers=answers_for(**item))


def listed(client, **query):
    return client.get("/drafts/", query).context["page"].items


@pytest.mark.parametrize("words", ["moliere", "OEUV", "pq 1821", "PQ1821 .A2", "t123", "[2], 40"])
def test_a_draft_is_found_by_any_of_its_names(client, draft, words):
    assert listed(client, q=words) == [draft]


@pytest.mark.parametrize("words", ["racine", "moliere racine", "'&|!:*\\", "x" * 5000])
def test_other_searches_find_nothing(client, draft, words):
    assert listed(client, q=words) == []


def test_a_draft_belongs_to_its_author(client, draft, make_user):
    client.force_login(make_user("another"))
    assert listed(client) == []
    assert client.get(draft.get_absolute_url()).status_code == 404


def test_a_duplicate_keeps_the_facts_but_not_the_copy_s_place(client, draft):
    client.post(f"/drafts/{draft.pk}/duplicate/")
    copy = Draft.objects.exclude(pk=draft.pk).get()
    assert (copy.title, copy.description) == (draft.title, draft.description)
    assert (copy.shelfmark, copy.record_number) == ("", "")


def test_a_deleted_draft_can_be_restored(client, draft):
    assert "Undo" in client.post(f"/drafts/{draft.pk}/delete/", follow=True).text
    assert (listed(client), listed(client, show="deleted")) == ([], [draft])
    client.post(f"/drafts/{draft.pk}/restore/")
    assert (listed(client), listed(client, show="deleted")) == ([draft], [])


def test_a_long_list_is_paged_newest_first(client, cataloger, draft):
    for _ in range(PAGE_SIZE):
        create_draft(author=cataloger)
    assert draft not in listed(client, page="nonsense")
    assert listed(client, page=2) == [draft]
