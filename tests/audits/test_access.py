"""Whose an upload is. Sign-in, methods and CSRF are tested for all routes in tests/site."""

import pytest

from extent_app.audits.models import Audit, Job
from extent_app.audits.urls import urlpatterns
from extent_app.drafts.models import Draft
from tests.audits.uploads import audited, url

METHODS = {
    **dict.fromkeys(("audit", "file", "progress"), "get"),
    **dict.fromkeys(("open", "report", "convert", "cancel", "resume"), "post"),
    # Last, since it takes the audit away.
    **dict.fromkeys(("column", "delete"), "get post"),
}


@pytest.fixture
def paths(owner):
    audit = audited(owner)
    more = {"open": [audit.lines.first().pk], "file": [audit.files.get().pk]}
    more |= dict.fromkeys(("progress", "cancel", "resume"), ("check",))
    return {name: url(name, audit.pk, *more.get(name, [])) for name in METHODS}


def answers(client, paths):
    return [
        getattr(client, method)(path, {"sheet": "csv"})
        for name, path in paths.items()
        for method in METHODS[name].split()
    ]


def test_every_route_is_here():
    assert {pattern.name for pattern in urlpatterns} == {"list", *METHODS}


@pytest.mark.parametrize("role", ["cataloger", "reviewer"])
def test_nobody_else_finds_an_upload(client, make_user, role, paths):
    client.force_login(make_user("someone", role))
    assert {response.status_code for response in answers(client, paths)} == {404}
    assert "catalog.mrc" not in client.get(url("list")).text
    assert (Audit.objects.count(), Job.objects.count(), Draft.objects.count()) == (1, 1, 0)


@pytest.mark.parametrize("who", ["cataloger", "admin"])
def test_the_owner_and_the_admins_may_do_everything(client, who, paths, request):
    client.force_login(request.getfixturevalue(who))
    assert "catalog.mrc" in client.get(url("list")).text
    assert {response.status_code for response in answers(client, paths)} == {200, 302}
    assert not Audit.objects.exists()


def test_ones_own_audit_is_no_way_to_anothers_file_or_line(client, reviewer, owner):
    client.force_login(reviewer)
    theirs, own = audited(owner), audited(client)
    assert client.get(url("file", own.pk, theirs.files.get().pk)).status_code == 404
    assert client.post(url("open", own.pk, theirs.lines.first().pk)).status_code == 404
