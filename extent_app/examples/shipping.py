"""The examples that come with Extent, and bringing a library up to date with them."""

from collections.abc import Iterable
from importlib.resources import files
from typing import NamedTuple

from django.db import transaction

from extent_app.examples.files import Filed, read_file
from extent_app.examples.models import Example
from extent_app.examples.services import last_position, locked_examples, write
from extent_app.examples.topics import TOPICS


class Loaded(NamedTuple):
    added: int
    refreshed: int


def shipped_examples() -> list[Filed]:
    paths = (files("extent_app.examples") / "data" / f"{topic}.json" for topic in TOPICS)
    return [each for path in paths if path.is_file() for each in read_file(path.read_text("utf-8"))]


@transaction.atomic
def load_shipped(shipped: Iterable[Filed]) -> Loaded:
    """Add the new and refresh the untouched. No example's state or place is changed."""
    library = locked_examples()
    position = last_position()
    added = refreshed = 0
    for slug, state, content in shipped:
        example = library.get(slug)
        if example is None:
            added += 1
            write(Example(slug=slug, state=state, position=position + added, shipped=True), content)
            continue
        # It may have come early, in another library's file, or have been edited back.
        edited = example.edited and content != example.content()
        if (example.shipped, example.edited) != (True, edited):
            example.shipped, example.edited = True, edited
            example.save(update_fields=["shipped", "edited"])
        if content != example.content() and not edited and not example.copy.has_changes:
            refreshed += 1
            write(example, content)
    for example in library.values():
        if example.is_written and example.derive():
            example.save(update_fields=["statement", "cited", "words"])
    return Loaded(added, refreshed)
