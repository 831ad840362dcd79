from django.db import connection
from django.test.utils import CaptureQueriesContext

from extent_app.drafts.models import Draft
from extent_app.engine import compose
from extent_app.examples import services
from extent_app.examples.rules import RULES
from extent_app.examples.shipping import load_shipped
from tests.examples.library import FIFTY, get, new_example, upload, url


def listed(client, **asked):
    groups = client.get(url("list"), asked).context["groups"]
    return [example.slug for _, examples in groups for example in examples]


def near(client, step, rules=""):
    page = client.get(url("near"), {"step": step, "rules": rules})
    return [example.slug for example in page.context["examples"]]


def test_search_and_topics(as_cataloger, library):
    assert listed(as_cataloger, q="GUTTER") == ["plates-through-the-fold"]
    assert listed(as_cataloger, q="plutarch") == ["rebound-in-four"]
    assert listed(as_cataloger, q="564 [that is, 56] leaves") == ["last-number-misprinted"]
    assert listed(as_cataloger, q="6.21.423.1") == ["errata-leaf", "errata-slip"]
    assert listed(as_cataloger, q="6.21.423") == ["errata-leaf", "errata-slip"]
    assert listed(as_cataloger, q="slip", topic="errata") == ["errata-slip"]
    assert len(listed(as_cataloger, topic="incomplete")) == 5
    assert "No example matches" in as_cataloger.get(url("list"), {"q": "'&|!\\"}).text


def test_every_rule_has_a_page_whose_examples_the_index_counts(as_cataloger, small_library):
    index = as_cataloger.get(url("rules")).context["index"]
    counts = {rule.number: count for _, rules in index for rule, count in rules}
    assert counts.keys() == RULES.keys()
    assert counts["6.21.4225.2"] == 1
    for number, rule in RULES.items():
        page = as_cataloger.get(url("rule", number))
        assert len(page.context["showing"]) + len(page.context["applying"]) == counts[number]
        assert f'href="{rule.url}"' in page.text
    assert as_cataloger.get(url("rule", "6.99")).status_code == 404


def test_an_example_of_each_topic_has_a_page_and_starts_a_draft(as_cataloger, cataloger, library):
    for example in library.order_by("topic", "-position").distinct("topic"):
        result = as_cataloger.get(example.get_absolute_url()).context["result"]
        assert result.statement == example.expected
        started = as_cataloger.post(url("start", example.slug))
        draft = Draft.objects.latest("pk")
        assert (started.url, draft.author, draft.title) == (draft.get_absolute_url(), cataloger, "")
        assert compose(draft.read_description()) == result


def test_near_examples_follow_the_step_and_the_rarer_rules(as_cataloger, library):
    plain = "6.21.421.2 6.21.421.3 6.21.4225.1"
    assert near(as_cataloger, "pagination", f"{plain} 6.21.423.1")[0].startswith("errata-")
    on_plates = near(as_cataloger, "plates", f"{plain} 6.21.423.1")
    assert [get(slug).step for slug in on_plates[:3]] == ["plates"] * 3
    assert "errata-leaf" in on_plates
    assert {get(slug).step for slug in near(as_cataloger, "volumes")} == {"volumes"}
    assert "double-leaves" in near(as_cataloger, "check", f"{plain} 6.21.4275.1")[:2]
    assert near(as_cataloger, "no such step", "no such rule") == []


def test_a_retired_example_is_nowhere_for_readers(as_cataloger, small_library):
    services.retire(slug="counting-back")
    assert "counting-back" not in listed(as_cataloger)
    assert "counting-back" not in near(as_cataloger, "pagination", "6.21.4225.2")
    assert not as_cataloger.get(url("rule", "6.21.4225.2")).context["showing"]
    assert as_cataloger.get(url("example", "counting-back")).status_code == 404
    assert as_cataloger.post(url("start", "counting-back")).status_code == 404


def test_lists_take_a_fixed_number_of_queries(as_admin, small_library, shipped):
    pages = [url("list"), url("rules"), url("rule", "6.21.4225.1"), url("manage"), url("export")]
    pages.append(url("near") + "?step=pagination&rules=6.21.4225.1")

    def counts():
        for page in pages:
            with CaptureQueriesContext(connection) as queries:
                assert as_admin.get(page).status_code == 200
            yield len(queries)

    before = list(counts())
    load_shipped(shipped)
    assert list(counts()) == before
    assert max(before) <= 6


def test_markup_shows_as_text(as_admin):
    markup = '"><img src=x>'
    description = FIFTY | {"notes": [{"text": markup}]}
    slug = new_example(
        as_admin, markup, description, explanation=markup, expected=markup, choice="keep publish"
    )
    pages = [url(name, slug) for name in ("example", "edit", "details")]
    pages += [
        url("list"),
        url("manage"),
        url("rule", "6.21.421.3"),
        url("near") + "?step=pagination",
    ]
    pages.append(f"{url('list')}?q={markup}")
    texts = [as_admin.get(page).text for page in pages]
    exported = as_admin.get(url("export")).text
    for changed in (exported.replace(slug, "another"), exported.replace('"other"', '"sets"')):
        texts.append(as_admin.post(url("import"), {"file": upload(changed)}).text)
    texts.append(as_admin.post(url("retire", slug), follow=True).text)
    for text in texts:
        assert "&lt;img src=x&gt;" in text
        assert "<img src=x" not in text
