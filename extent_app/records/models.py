from datetime import timedelta
from functools import cached_property
from typing import Self

from django.db import models
from django.urls import reverse
from django.utils import timezone

from extent_app.accounts.models import User
from extent_app.drafts.models import Draft
from extent_app.marc import Record, load_record

# Of `record`, which is MARC-in-JSON, and `remarks`, a list of sentences. Any change needs a new
# format, and the old one must still be read.
FORMAT = 1
KEPT_FOR = timedelta(days=1)


class Origin(models.Model):
    """The record or statement that a draft was started from. It never changes."""

    draft = models.OneToOneField(Draft, models.CASCADE, primary_key=True, related_name="origin")
    format = models.PositiveSmallIntegerField(default=FORMAT)
    # The whole physical description, as it was given.
    line = models.TextField(blank=True)
    # What could not be read, and what needs a look at the book.
    remarks = models.JSONField(default=list)

    record = models.JSONField(null=True)
    # Which of the record's 300 fields, from 0.
    occurrence = models.PositiveIntegerField(default=0)
    # The codes of that field's later parts that were read into the draft. The others come back as
    # they are, unless the draft gives its own.
    taken = models.CharField(max_length=4, blank=True)

    def __str__(self) -> str:
        return self.line

    @cached_property
    def stored_record(self) -> Record | None:
        return None if self.record is None else load_record(self.record)


class UploadQuerySet(models.QuerySet["Upload"]):
    def open_to(self, user: User) -> Self:
        return self.filter(owner=user, created_at__gt=timezone.now() - KEPT_FOR)

    def expired(self) -> Self:
        return self.filter(created_at__lte=timezone.now() - KEPT_FOR)


class Upload(models.Model):
    """A file of records, held while its owner chooses among them."""

    owner = models.ForeignKey(User, models.CASCADE, related_name="+")
    name = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)
    # What had to be assumed in reading it.
    notices = models.JSONField(default=list)
    # The file goes on after the last record that is held.
    has_more = models.BooleanField(default=False)

    objects = UploadQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("records:choose", args=[self.pk])


class Candidate(models.Model):
    """One record of an upload or, with `damage`, why there is none in its place."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="candidates", db_index=False)
    # In the file, from 1.
    position = models.PositiveIntegerField()
    record = models.JSONField(null=True)
    damage = models.TextField(blank=True)
    title = models.TextField(blank=True)
    number = models.TextField(blank=True)
    # The text of each 300.
    lines = models.JSONField(default=list)
    words = models.TextField(blank=True)

    class Meta:
        ordering = ["position"]
        constraints = [
            models.UniqueConstraint(fields=["upload", "position"], name="candidate_placed_once")
        ]

    def __str__(self) -> str:
        return self.title or "Untitled"
