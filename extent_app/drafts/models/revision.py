from functools import cached_property
from typing import Self

import msgspec
from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex
from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from extent_app.accounts.models import User
from extent_app.drafts.facts import Fact
from extent_app.editor.answers import Answers, load_answers
from extent_app.engine import Description, Result, load_description

# Of `result`, `facts` and `reasons`. A key may be added if it has a default. Any other change needs
# a new format, and the old one must still be read: a revision is never rewritten.
FORMAT = 1
BULKY = ("answers", "description", "result", "facts", "reasons", "words")


class Outcome(models.TextChoices):
    WAITING = "waiting"
    WITHDRAWN = "withdrawn"
    RETURNED = "returned"
    APPROVED = "approved"
    # Approved, and so was a later one.
    SUPERSEDED = "superseded"


WAITING, APPROVED = Q(outcome="waiting"), Q(outcome="approved")


class RevisionQuerySet(models.QuerySet["Revision"]):
    def waiting(self) -> Self:
        return self.filter(WAITING).order_by("submitted_at", "pk")

    def approved(self) -> Self:
        return self.filter(APPROVED).order_by("-decided_at")

    def for_list(self) -> Self:
        return self.defer(*BULKY)


class Revision(models.Model):
    """A draft as it was submitted. Its page is drawn from what is here, without the engine."""

    draft = models.ForeignKey(
        "drafts.Draft", models.PROTECT, related_name="revisions", db_index=False
    )
    number = models.PositiveIntegerField()

    format = models.PositiveSmallIntegerField(default=FORMAT)
    answers = models.JSONField()
    description = models.JSONField()
    result = models.JSONField()
    facts = models.JSONField()
    # The cataloger's answer to each warning, by `warnings.keyed`.
    reasons = models.JSONField(default=dict)
    standard = models.CharField(max_length=20)
    release = models.TextField()
    # The library's name as the notes on the copy were given it.
    institution = models.TextField(blank=True)

    title = models.TextField(blank=True)
    shelfmark = models.TextField(blank=True)
    record_number = models.TextField(blank=True)
    statement = models.TextField()
    words = ArrayField(models.TextField(), default=list)

    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    # An admin may submit another's draft.
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField()
    outcome = models.CharField(max_length=10, choices=Outcome, default=Outcome.WAITING)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    self_approved = models.BooleanField(default=False)

    objects = RevisionQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["submitted_at", "id"], name="revision_queue", condition=WAITING),
            models.Index(fields=["-decided_at"], name="revision_approved", condition=APPROVED),
            GinIndex(
                fields=["words"],
                name="revision_words",
                condition=APPROVED,
                gin_pending_list_limit=256,
            ),
        ]
        constraints = [
            models.UniqueConstraint(fields=["draft", "number"], name="revision_numbered_once"),
            models.UniqueConstraint(fields=["draft"], condition=WAITING, name="one_waiting"),
            models.UniqueConstraint(fields=["draft"], condition=APPROVED, name="one_approved"),
            models.CheckConstraint(
                condition=Q(outcome__in=Outcome.values), name="revision_known_outcome"
            ),
            models.CheckConstraint(condition=~Q(statement=""), name="revision_has_statement"),
            models.CheckConstraint(
                condition=Q(WAITING, decided_by__isnull=True, decided_at__isnull=True)
                | Q(~WAITING, decided_by__isnull=False, decided_at__isnull=False),
                name="revision_decided_by_someone",
            ),
            models.CheckConstraint(
                condition=~Q(outcome__in=["approved", "superseded"])
                | Q(self_approved=True)
                | ~(Q(decided_by=F("author")) | Q(decided_by=F("submitted_by"))),
                name="revision_self_approval_is_told",
            ),
        ]

    def __str__(self) -> str:
        return self.title or "Untitled"

    def get_absolute_url(self) -> str:
        return reverse("drafts:revision", args=[self.draft_id, self.number])

    @property
    def was_approved(self) -> bool:
        return self.outcome in (Outcome.APPROVED, Outcome.SUPERSEDED)

    @cached_property
    def stored_result(self) -> Result:
        return msgspec.convert(self.result, Result)

    @cached_property
    def stored_facts(self) -> list[Fact]:
        return msgspec.convert(self.facts, list[Fact])

    def read_answers(self) -> Answers:
        return load_answers(self.answers)

    def read_description(self) -> Description:
        return load_description(self.description)
