"""The lists, the queue and the search, with a library of drafts and with ten times as many."""

import argparse
import copy
import random
import statistics
from collections.abc import Sequence
from datetime import timedelta

from benchmarks.preview import book
from benchmarks.serving import caller, empty_view, scratch_database, sign_in

TARGET = 2
AUTHORS = 10
BATCH = 2_000
WORDS = "sermon letter history account poems treatise essay travels almanack proclamation"
STATES = ("approved",) * 6 + ("draft", "draft", "returned", "submitted")
PAGES = {
    "own drafts": ("cataloger0", "/drafts/"),
    "own drafts, returned": ("cataloger0", "/drafts/?show=returned"),
    "own drafts, a common word": ("cataloger0", "/drafts/?q=sermon"),
    "own drafts, a shelfmark": ("cataloger0", "/drafts/?q=PR+104000"),
    "everyone's drafts": ("admin", "/drafts/everyone/"),
    "the queue": ("admin", "/review/"),
    "approved": ("cataloger0", "/review/approved/"),
    "approved, a common word": ("cataloger0", "/review/approved/?q=sermon"),
    "approved, three words": ("cataloger0", "/review/approved/?q=sermon+letter+1701"),
    "approved, a shelfmark": ("cataloger0", "/review/approved/?q=PR+104000"),
    "approved, no match": ("cataloger0", "/review/approved/?q=incunabula"),
}


def grow(start: int, end: int) -> None:
    """Adds drafts in every state, copied from one that went through the real workflow."""
    from django.db import connection
    from django.utils import timezone

    from extent_app.accounts.models import User
    from extent_app.drafts.models import Draft, Revision
    from extent_app.drafts.review.submitting import submit
    from extent_app.drafts.search import beginnings
    from extent_app.drafts.services import create_draft
    from tests.forms import answers_for

    authors = list(User.objects.filter(role="cataloger").order_by("username"))
    admin, now = User.objects.get(username="admin"), timezone.now()
    plain = book(4) | {"plates": []}
    model = create_draft(author=authors[0], answers=answers_for(plain, title="Model"))
    submitted = submit(draft_id=model.pk, by=authors[0], version=model.version)
    for first in range(start, end, BATCH):
        drafts, revisions, owners = [], [], []
        for number in range(first, min(first + BATCH, end)):
            chance = random.Random(number)
            draft, revision, state = copy.copy(model), copy.copy(submitted), chance.choice(STATES)
            title = f"{' '.join(chance.sample(WORDS.split(), 2))}, {chance.randint(1500, 1800)}"
            shelfmark = f"PR {100_000 + number}"
            for row in (draft, revision):
                row.pk, row.title, row.shelfmark = None, title, shelfmark
                row.author = authors[number % AUTHORS]
                row.words = beginnings(title, shelfmark, model.statement)
            drafts.append(draft)
            if state != "draft":
                revision.submitted_by, revision.submitted_at = draft.author, now
                if state != "submitted":
                    revision.outcome, revision.decided_by = state, admin
                    revision.decided_at = now + timedelta(milliseconds=number)
                revisions.append(revision)
                owners.append(draft)
        Draft.objects.bulk_create(drafts)
        for revision, draft in zip(revisions, owners, strict=True):
            revision.draft = draft
        Revision.objects.bulk_create(revisions)
    with connection.cursor() as cursor:
        cursor.execute(
            """UPDATE drafts_draft d SET latest_id = r.id,
                 state = CASE r.outcome WHEN 'waiting' THEN 'submitted' ELSE r.outcome END,
                 approved_id = CASE r.outcome WHEN 'approved' THEN r.id END
               FROM drafts_revision r WHERE r.draft_id = d.id AND d.latest_id IS NULL"""
        )
        cursor.execute("VACUUM ANALYZE")


def medians(rounds: int) -> list[float]:
    """Each page's time in empty views, since the machine's speed may drift between the sizes."""
    calls = [empty_view(), *(caller("GET", url, username=name) for name, url in PAGES.values())]
    times = zip(*([call() for call in calls] for _ in range(rounds)), strict=True)
    empty, *pages = map(statistics.median, times)
    return [page / empty for page in pages]


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--drafts", type=int, default=10_000, help="the smaller library")
    parser.add_argument("--rounds", type=int, default=30)
    args = parser.parse_args(argv)
    with scratch_database():
        from extent_app.accounts.models import User

        User.objects.create_user("admin", role="admin")
        for number in range(AUTHORS):
            sign_in(f"cataloger{number}")
        grow(0, args.drafts)
        few = medians(args.rounds)
        grow(args.drafts, 10 * args.drafts)
        many = medians(args.rounds)
    print(f"{'in empty views, with drafts':28}{args.drafts:10,}{10 * args.drafts:10,}")
    for name, before, after in zip(PAGES, few, many, strict=True):
        print(f"{name:28}{before:10.1f}{after:10.1f}  {after / before:.2f} times")
    met = all(after / before <= TARGET for before, after in zip(few, many, strict=True))
    print(f"Target: at most {TARGET} times: {'met' if met else 'NOT met'}")
    return 0 if met else 1
