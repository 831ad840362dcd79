"""Working on examples, as their pages do."""

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from extent_app.drafts.models import Action
from extent_app.drafts.review.deciding import decide
from extent_app.drafts.review.submitting import submit
from extent_app.drafts.services import create_draft
from extent_app.examples.models import Example
from tests.forms import answers_for, form_data

FEW = ("unnumbered-preliminaries", "counting-back", "no-numbering", "errata-leaf", "broadside")
FIFTY = {"sequences": [{"id": "a", "unit": "pages", "first": "1", "last": "50"}]}


def url(name, *args):
    return reverse(f"examples:{name}", args=args)


def get(slug):
    return Example.objects.select_related("copy").get(slug=slug)


def order(topic="unnumbered"):
    return list(Example.objects.filter(topic=topic).values_list("slug", flat=True))


def type_facts(client, slug, description=FIFTY, title="Fifty"):
    data = form_data(description, title=title) | {"version": get(slug).copy.version}
    assert client.post(url("save", slug), data).status_code == 200


def details_shown(client, slug):
    page = client.get(url("details", slug))
    shown = {field.name: field.value() for field in page.context["form"] if field.value()}
    return shown | {"version": page.context["example"].copy.version}


def save_details(client, slug, **typed):
    return client.post(url("details", slug), details_shown(client, slug) | typed)


def new_example(client, title="Fifty", description=FIFTY, **typed):
    slug = client.post(url("new")).url.split("/")[2]
    type_facts(client, slug, description, title)
    assert save_details(client, slug, **{"choice": "publish", **typed}).status_code == 302
    return slug


def approved_draft(author, reviewer, **item):
    draft = create_draft(author=author, answers=answers_for(**item))
    revision = submit(draft_id=draft.pk, by=author, version=draft.version, reasons={}, remark="")
    decide(
        draft_id=draft.pk,
        number=revision.number,
        by=reviewer,
        action=Action.APPROVE,
        remark="",
        comments={},
    )
    return draft


def upload(content):
    return SimpleUploadedFile("a.json", content.encode() if isinstance(content, str) else content)
