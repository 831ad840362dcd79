import pytest
from django.test import Client

from extent_app.examples.files import RESERVED_SLUGS, write_file
from extent_app.examples.urls import urlpatterns
from tests.examples.library import url

SLUG = ["counting-back"]
# Each route's arguments and methods.
EVERYONE = {
    "list": ([], "get"),
    "near": ([], "get"),
    "rules": ([], "get"),
    "rule": (["6.21.4225.2"], "get"),
    "example": (SLUG, "get"),
    "start": (SLUG, "post"),
}
ADMINS = {
    "manage": ([], "get"),
    "export": ([], "get"),
    "import": ([], "get post"),
    "new": ([], "post"),
    "from_draft": ([1], "post"),
    "edit": (SLUG, "get"),
    "details": (SLUG, "get post"),
    **dict.fromkeys(
        ("save", "discard", "accept", "publish", "retire", "delete", "move"), (SLUG, "post")
    ),
}
ROUTES = EVERYONE | ADMINS


def test_every_route_is_here_and_no_slug_can_hide_behind_one():
    assert {pattern.name for pattern in urlpatterns} == ROUTES.keys()
    firsts = {str(pattern.pattern).split("/")[0] for pattern in urlpatterns}
    assert firsts - {"", "<slug:slug>"} == RESERVED_SLUGS


@pytest.mark.parametrize("role", [None, "cataloger", "reviewer"])
def test_only_admins_keep_the_library(role, make_user, small_library):
    client, before = Client(), write_file(small_library.all())
    if role:
        client.force_login(make_user("someone", role))
    for name, (args, methods) in ROUTES.items():
        for method in methods.split():
            response = getattr(client, method)(url(name, *args))
            if role is None:
                assert response.url.startswith("/accounts/login/"), name
            elif name in ADMINS:
                assert response.status_code == 403, name
            else:
                assert response.status_code == (200 if method == "get" else 302), name
    assert write_file(small_library.all()) == before


def test_each_route_takes_only_its_methods(as_admin, small_library):
    for name, (args, methods) in ROUTES.items():
        for method in {"get", "post", "put", "delete"} - set(methods.split()):
            assert getattr(as_admin, method)(url(name, *args)).status_code == 405, name
