"""Taking a file's examples into the library. Nothing is replaced unless the admin chose it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple
from zlib import crc32

from django.db import transaction

from extent_app.examples.content import Content
from extent_app.examples.files import Filed
from extent_app.examples.models import Example, State
from extent_app.examples.services import RefusedError, last_position, locked_examples, write

_LABELS = {
    "description": "facts or notes",
    "expected": "expected statement",
    "local": "local practice",
    "printed_in": "source",
}


@dataclass(frozen=True)
class Clash:
    """An example that is both here and in the file, and not the same in the two."""

    here: Example
    filed: Filed

    @property
    def token(self) -> str:
        """Names the example as the admin saw it, so that a later edit is not replaced unseen."""
        here = self.here
        return f"{here.slug}:{here.copy.version}:{here.state}:{crc32(here.expected.encode())}"

    @property
    def is_own_work(self) -> bool:
        return self.here.edited or self.here.copy.has_changes or self.here.state != State.PUBLISHED

    def differences(self) -> list[str]:
        names = [
            _LABELS.get(name, name)
            for name in Content.__struct_fields__
            if getattr(self.here, name) != getattr(self.filed.content, name)
        ]
        if self.here.state != self.filed.state:
            names.append(f"{self.here.state} here, {self.filed.state} in the file")
        return names


class Plan(NamedTuple):
    new: list[Filed]
    clashes: list[Clash]
    same: int
    order_differs: bool


class Imported(NamedTuple):
    added: int
    replaced: int
    kept: int


def plan_import(filed: Sequence[Filed], library: Mapping[str, Example]) -> Plan:
    known = [(library[each.slug], each) for each in filed if each.slug in library]
    clashes = [
        Clash(here, each)
        for here, each in known
        if (here.state, here.content()) != (each.state, each.content)
    ]
    new = [each for each in filed if each.slug not in library]
    # Where each would stand after the import, in the file's order. New ones go last.
    places = [
        (each.content.topic, library[each.slug].position if each.slug in library else float("inf"))
        for each in sorted(filed, key=lambda each: each.content.topic)
    ]
    return Plan(new, clashes, len(known) - len(clashes), order_differs=places != sorted(places))


@transaction.atomic
def import_examples(
    *, filed: Sequence[Filed], replacing: Collection[str] = (), reorder: bool = False
) -> Imported:
    """Add the new examples, and replace those whose `Clash.token` is in `replacing`."""
    library = locked_examples()
    plan = plan_import(filed, library)
    chosen = [clash for clash in plan.clashes if clash.token in replacing]
    missed = {clash.here.slug for clash in plan.clashes if clash.token not in replacing}
    if missed & {token.partition(":")[0] for token in replacing}:
        raise RefusedError(
            "An example that you chose to replace has been changed since, so nothing was imported. "
            "Choose again."
        )
    for position, (slug, state, content) in enumerate(plan.new, last_position() + 1):
        library[slug] = Example(slug=slug, state=state, position=position, edited=True)
        write(library[slug], content)
    for clash in chosen:
        clash.here.state = clash.filed.state
        if clash.here.content() == clash.filed.content:
            clash.here.save(update_fields=["state"])
        else:
            clash.here.edited = True
            write(clash.here, clash.filed.content)
    if reorder:
        _reorder([library[each.slug] for each in filed])
    return Imported(len(plan.new), len(chosen), len(plan.clashes) - len(chosen))


def _reorder(examples: Sequence[Example]) -> None:
    """Deal out their own places again, so that examples which are not in the file stay put."""
    for example, position in zip(examples, sorted(e.position for e in examples), strict=True):
        example.position = position
    Example.objects.bulk_update(examples, ["position"])
