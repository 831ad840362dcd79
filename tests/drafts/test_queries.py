import pytest

from extent_app.drafts import paging
from tests.drafts import workflow as w


@pytest.mark.parametrize(
    ("path", "queries"),
    [
        ("/drafts/", 5),
        ("/drafts/?q=seasons", 6),
        ("/drafts/everyone/", 7),
        ("/drafts/everyone/?q=seasons", 8),
        ("/review/", 7),
        ("/review/approved/", 6),
        ("/review/approved/?q=seasons", 7),
    ],
)
def test_a_list_takes_a_fixed_number_of_queries(
    client, admin, reviewer, make_user, django_assert_num_queries, path, queries
):
    client.force_login(admin)
    for author in (admin, make_user("another")):
        for state in ("returned", "submitted", "approved", "resubmitted"):
            w.in_state(state, author, reviewer)
        with django_assert_num_queries(queries):
            assert client.get(path).context["page"].items


def test_a_revision_s_page_does_not_grow_with_its_history(
    client, cataloger, reviewer, django_assert_max_num_queries
):
    draft = w.submit(w.drafted(cataloger))
    client.force_login(reviewer)
    for _ in range(5):
        w.submit(w.send_back(draft, reviewer, comments={"comment-row-a": "Again."}))
        with django_assert_max_num_queries(13):
            client.get(f"/review/{draft.pk}/")


@pytest.mark.parametrize("window", [2, 5, 100])
def test_a_search_is_whole_and_in_order_wherever_its_matches_lie(
    client, cataloger, reviewer, monkeypatch, window
):
    monkeypatch.setattr(paging, "WINDOW", window)
    monkeypatch.setattr(paging, "PAGE_SIZE", 2)
    returned = w.in_state("returned", cataloger, reviewer)
    drafts = [w.drafted(cataloger, title=title) for title in ["The seasons", "Poems"] * 4]
    client.force_login(cataloger)
    pages = [client.get("/drafts/", {"q": "seas", "page": n}).context["page"] for n in (1, 2, 3)]
    assert [draft for page in pages for draft in page.items] == [returned, *drafts[-2::-2]]
    assert [page.next for page in pages] == [2, 3, None]
