from functools import cached_property

from django.db import models

from extent_app.drafts.models import Draft
from extent_app.marc import Record, load_record

# Of `record`, which is MARC-in-JSON, and `remarks`, a list of sentences. Any change needs a new
# format, and the old one must still be read.
FORMAT = 1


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
    # The codes of that field's subfields whose illustrations, size or accompanying material went
    # into the draft. The others come back as they are, unless the draft gives its own.
    taken = models.CharField(max_length=4, blank=True)

    def __str__(self) -> str:
        return self.line

    @cached_property
    def stored_record(self) -> Record | None:
        return None if self.record is None else load_record(self.record)
