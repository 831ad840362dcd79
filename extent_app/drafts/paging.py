"""Pages of a list, with no count of the whole: that would slow down as the library grows."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from django.db.models import F, Model, OrderBy, Q, QuerySet
from django.db.models.functions import Coalesce
from django.http import HttpRequest

from extent_app.drafts.search import sought

PAGE_SIZE = 30
# How much of the top of a list a search reads before it turns to the index of words.
WINDOW = 1000
M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Page(Generic[M]):
    items: list[M]
    previous: int | None
    next: int | None


def page_of(items: QuerySet[M], request: HttpRequest) -> Page[M]:
    number = _number(request)
    start = (number - 1) * PAGE_SIZE
    found = list(items[start : start + PAGE_SIZE + 1])
    return Page(
        found[:PAGE_SIZE],
        previous=number - 1 or None,
        next=number + 1 if len(found) > PAGE_SIZE else None,
    )


def page_matching(items: QuerySet[M], text: str, request: HttpRequest) -> Page[M]:
    """A page of the ordered `items` whose `words` match.

    Left to itself, PostgreSQL may walk the whole list in search of a rare word, or sort every
    match of a common one. So common words are looked for at the top of the list, and only rare
    ones in the index.
    """
    if not text.strip():
        return page_of(items, request)
    if not (words := sought(text)):
        return page_of(items.none(), request)
    matches = Q(words__contains=words)
    top = list(items.annotate(matches=matches).values_list("pk", "matches")[:WINDOW])
    found = [pk for pk, is_match in top if is_match]
    needed = _number(request) * PAGE_SIZE + 1
    if len(found) >= needed or len(top) < WINDOW:
        items = items.filter(pk__in=found[:needed])
    else:
        items = items.filter(matches)
    return page_of(items.order_by(*map(_unindexed, map(str, items.query.order_by))), request)


def _unindexed(ordering: str) -> OrderBy:
    """The same order, in a form that no index offers."""
    column = F(ordering.removeprefix("-"))
    return OrderBy(Coalesce(column, column), descending=ordering.startswith("-"))


def _number(request: HttpRequest) -> int:
    asked = request.GET.get("page", "")
    return max(int(asked), 1) if asked.isdecimal() and len(asked) < 7 else 1
