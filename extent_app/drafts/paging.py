"""Pages of a list, with no count of the whole: that would slow down as the library grows."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from django.db.models import Model, QuerySet
from django.http import HttpRequest

PAGE_SIZE = 30
M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Page(Generic[M]):
    items: list[M]
    previous: int | None
    next: int | None


def page_of(items: QuerySet[M], request: HttpRequest) -> Page[M]:
    asked = request.GET.get("page", "")
    number = max(int(asked), 1) if asked.isdecimal() and len(asked) < 7 else 1
    start = (number - 1) * PAGE_SIZE
    found = list(items[start : start + PAGE_SIZE + 1])
    return Page(
        found[:PAGE_SIZE],
        previous=number - 1 or None,
        next=number + 1 if len(found) > PAGE_SIZE else None,
    )
