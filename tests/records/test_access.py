import pytest
from django.test import Client

from extent_app.records import urls
from tests.drafts import workflow as w
from tests.marc.samples import BOOKS, record, saved
from tests.records.shelf import DOWNLOAD, START, newest, page_of, upload

MARKUP = "<img src=x>"


@pytest.fixture
def people(cataloger, reviewer, admin, make_user):
    return {"author": cataloger, "other": make_user("other"), "reviewer": reviewer, "admin": admin}


@pytest.fixture
def routes(desk, cataloger):
    """Each route's address, and the methods that it takes."""
    held = upload(desk, saved(BOOKS, "marc")).url
    return {
        "start": (START, {"get", "post"}),
        "choose": (held, {"get", "post"}),
        "remove": (held + "remove/", {"post"}),
        "draft": (page_of(w.drafted(cataloger)), {"get", "post"}),
        "download": (DOWNLOAD, {"get"}),
    }


def signed_in(user, **options):
    client = Client(**options)
    client.force_login(user)
    return client


def test_every_route_needs_a_sign_in_its_method_and_a_token(routes, desk, cataloger):
    assert set(routes) == {route.name for route in urls.urlpatterns}
    strict = signed_in(cataloger, enforce_csrf_checks=True)
    for url, methods in routes.values():
        for method in ("get", "post", "put", "patch", "delete"):
            assert getattr(Client(), method)(url).url.startswith("/accounts/login/")
            if method not in methods:
                assert getattr(desk, method)(url).status_code == 405
        assert strict.post(url).status_code == 403


@pytest.mark.parametrize(
    ("state", "newest_for", "approved_for"),
    [
        ("draft", "author admin", ""),
        ("submitted", "author admin reviewer", ""),
        ("returned", "author admin", ""),
        ("approved", "author other reviewer admin", "author other reviewer admin"),
        ("revised", "author other reviewer admin", "author other reviewer admin"),
    ],
)
def test_who_gets_a_drafts_marc(people, state, newest_for, approved_for):
    url = page_of(w.in_state(state, people["author"], people["reviewer"]))
    for name, user in people.items():
        client = signed_in(user)
        for query, admitted in (("?", newest_for), ("?approved=1&", approved_for)):
            statuses = [
                client.get(url + query).status_code,
                client.get(url + query + "format=marc").status_code,
                client.post(url + query, {"form": "alma"}).status_code,
            ]
            assert statuses == ([200, 200, 302] if name in admitted.split() else [404] * 3)


@pytest.mark.parametrize("name", ["other", "reviewer"])
def test_others_get_the_approved_revision_of_work_in_progress(people, name):
    url = page_of(w.in_state("revised", people["author"], people["reviewer"]))
    assert signed_in(people[name]).get(url).context["all_fields"] == "300  [2], 40 pages"


@pytest.mark.parametrize("name", ["other", "reviewer", "admin"])
def test_an_upload_is_its_owners_alone(routes, people, name):
    client, held = signed_in(people[name]), routes["choose"][0]
    assert not client.get(START).context["uploads"]
    assert client.get(held).status_code == 404
    assert client.post(held, {"choice": "1:0"}).status_code == 404
    assert client.post(held + "remove/").status_code == 404
    assert upload(client, saved(BOOKS[:1], "marc")).status_code == 302
    assert newest().author == people[name]


def test_markup_stays_text(desk, cataloger):
    lines = ("001 {}", "245 $a{}", "300 $a40 p. :$b{}", "500 $aSignatures: {}", "852 $j{}")
    given = record(*(line.format(MARKUP) for line in lines))
    held = upload(desk, saved([given, given], "marc"), name=MARKUP).url
    pages = [desk.get(START), desk.get(held), desk.get(held, {"q": MARKUP + "z"})]
    pages += [desk.post(held, {"choice": "1:0"}, follow=True), desk.get(page_of(newest()))]
    pages.append(desk.post(held + "remove/", follow=True))
    for page in pages:
        assert MARKUP not in page.text
        assert "&lt;img src=x&gt;" in page.text
