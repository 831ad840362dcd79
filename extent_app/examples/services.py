"""Every write that an admin makes to one example."""

import secrets
from typing import Any

from django.db import connection, transaction
from django.db.models import Max

from extent_app.editor.answers import Answers
from extent_app.editor.describing import describe
from extent_app.editor.saving import Save, apply_save
from extent_app.examples.content import Content, with_ids
from extent_app.examples.models import Example, State, WorkingCopy

LOCK = 0x45585403  # Any number that no other advisory lock uses.


class RefusedError(Exception):
    """Nothing was written. The message says why, to the admin."""


def lock_library() -> None:
    """Writers take turns until their transaction ends. Readers and autosaves do not wait."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s)", [LOCK])


def locked_examples() -> dict[str, Example]:
    """The whole library by slug, with no autosave able to slip in unseen."""
    lock_library()
    copies = WorkingCopy.objects.select_related("example").select_for_update()
    return {copy.example.slug: copy.example for copy in copies}


def _locked(slug: str) -> Example:
    lock_library()
    copies = WorkingCopy.objects.select_related("example").select_for_update()
    if copy := copies.filter(example__slug=slug).first():
        return copy.example
    raise RefusedError("This example has been deleted.")


def _locked_at(slug: str, version: int) -> Example:
    example = _locked(slug)
    if example.copy.version != version:
        raise RefusedError(
            "This example was changed in another tab, or by someone else. What you typed here is "
            "kept: check it against the statement as it now is, and try again."
        )
    return example


def last_position() -> int:
    return Example.objects.aggregate(last=Max("position"))["last"] or 0


def write(example: Example, content: Content) -> None:
    """Save `content` as the example and as its working copy. The library must be locked."""
    copy = example.copy if example.pk else WorkingCopy(example=example)
    example.take(content)
    example.save()
    copy.follow(example)
    copy.save()


@transaction.atomic
def create_example(*, answers: Answers) -> Example:
    lock_library()
    # No shipped slug begins so, and no two libraries are likely to draw the same one.
    slug = f"own-{secrets.token_hex(5)}"
    example = Example.objects.create(slug=slug, position=last_position() + 1, edited=True)
    copy = WorkingCopy(example=example)
    copy.take(answers)
    copy.save()
    return example


@transaction.atomic
def autosave(*, slug: str, save: Save) -> WorkingCopy:
    copy = WorkingCopy.objects.select_for_update(of=["self"]).get(example__slug=slug)
    apply_save(copy, save)
    return copy


@transaction.atomic
def set_aside(*, slug: str, version: int, typed: dict[str, Any]) -> None:
    """Keep details as they were typed, in the working copy, while the admin mends the facts."""
    if not typed:
        return
    copy = _locked_at(slug, version).copy
    if "title" in typed:
        answers = copy.read_answers()
        answers.values["title"] = typed["title"]
        copy.take(answers)
    copy.details |= {name: value for name, value in typed.items() if name != "title"}
    copy.version += 1
    copy.save()


@transaction.atomic
def save_example(
    *,
    slug: str,
    version: int,
    title: str,
    explanation: str,
    topic: str,
    step: str,
    rules: list[str],
    local: bool,
    expected: str,
    publish: bool = False,
) -> Example:
    """Make the working copy, at the `version` that the admin saw, what readers see."""
    example = _locked_at(slug, version)
    entry = describe(example.copy.read_answers())
    result = entry.result()
    if result.statement is None or any(f.severity == "error" for f in result.findings):
        raise RefusedError("The facts are unfinished or have an error. Mend them first.")
    description = with_ids(entry.description)
    same_book = (description, entry.standard) == (example.description, example.standard)
    content = Content(
        title=title,
        explanation=explanation,
        topic=topic,
        step=step,
        standard=entry.standard,
        rules=rules,
        printed_in=example.printed_in if same_book else "",
        local=local,
        expected=expected,
        description=description,
    )
    example.edited |= content != example.content()
    if topic != example.topic:
        example.position = last_position() + 1
    if publish:
        example.state = State.PUBLISHED
    write(example, content)
    return example


@transaction.atomic
def discard_changes(*, slug: str) -> Example:
    example = _locked(slug)
    if not example.is_written:
        raise RefusedError("This example has never been saved, so there is nothing to go back to.")
    write(example, example.content())
    return example


@transaction.atomic
def accept_statement(*, slug: str, statement: str) -> Example:
    """Expect the engine's statement from now on, if it is still the one that the admin saw."""
    example = _locked(slug)
    example.derive()
    if not statement or statement != example.statement:
        raise RefusedError("Extent no longer writes that statement. Look at the example again.")
    example.expected, example.edited = statement, True
    example.save()
    return example


@transaction.atomic
def publish(*, slug: str) -> Example:
    example = _locked(slug)
    if not example.is_written or not example.statement:
        raise RefusedError("Finish this example and save it before you publish it.")
    example.state = State.PUBLISHED
    example.save(update_fields=["state"])
    return example


@transaction.atomic
def retire(*, slug: str) -> Example:
    example = _locked(slug)
    if not example.is_written:
        raise RefusedError("This example has never been saved. Delete it instead.")
    example.state = State.RETIRED
    example.save(update_fields=["state"])
    return example


@transaction.atomic
def delete(*, slug: str) -> Example:
    example = _locked(slug)
    # A shipped one would come back at the next start.
    if example.shipped or example.state == State.PUBLISHED:
        raise RefusedError("A published or shipped example cannot be deleted. Retire it instead.")
    example.delete()
    return example


@transaction.atomic
def move(*, slug: str, up: bool) -> Example:
    """Change places with the next published example of its topic."""
    example = _locked(slug)
    others = Example.objects.published().filter(topic=example.topic)
    if up:
        other = others.filter(position__lt=example.position).last()
    else:
        other = others.filter(position__gt=example.position).first()
    if other:
        example.position, other.position = other.position, example.position
        Example.objects.bulk_update([example, other], ["position"])
    return example
