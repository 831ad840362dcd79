from extent_app.examples.files import RESERVED_SLUGS
from extent_app.examples.urls import urlpatterns


def test_no_slug_can_hide_behind_a_route():
    firsts = {str(pattern.pattern).split("/")[0] for pattern in urlpatterns}
    assert firsts - {"", "<slug:slug>"} == RESERVED_SLUGS
