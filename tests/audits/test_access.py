"""Whose an upload is. Each route is in the table of tests/site."""

import pytest

from tests.audits.uploads import audited, url


def test_ones_own_audit_is_no_way_to_anothers_file_or_line(client, reviewer, owner):
    client.force_login(reviewer)
    theirs, own = audited(owner), audited(client)
    assert client.get(url("file", own.pk, theirs.files.get().pk)).status_code == 404
    assert client.post(url("open", own.pk, theirs.lines.first().pk)).status_code == 404


@pytest.mark.parametrize("role", ["cataloger", "reviewer", "admin"])
def test_only_an_admin_sees_anothers_upload_listed(client, make_user, owner, role):
    audited(owner)
    client.force_login(make_user("someone", role))
    assert ("catalog.mrc" in client.get(url("list")).text) == (role == "admin")
