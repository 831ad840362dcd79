from django.db import models
from django.db.models import Q
from django.utils import timezone

from extent_app.accounts.models import User


class Action(models.TextChoices):
    START = "start", "started the draft"
    EDIT = "edit", "changed the draft as an admin"
    SUBMIT = "submit", "submitted"
    WITHDRAW = "withdraw", "withdrew"
    RETURN = "return", "returned"
    APPROVE = "approve", "approved"
    REVISE = "revise", "started a new revision"
    DISCARD = "discard", "discarded the new revision"
    DELETE = "delete", "deleted the draft"
    RESTORE = "restore", "restored the draft"
    HAND_ON = "hand on", "handed the draft on"


class Event(models.Model):
    """One line of a draft's history."""

    draft = models.ForeignKey("drafts.Draft", models.PROTECT, related_name="events")
    revision = models.ForeignKey(
        "drafts.Revision", models.PROTECT, null=True, related_name="events"
    )
    action = models.CharField(max_length=10, choices=Action)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    # On the whole: a word to the reviewer, the reason for a return, or a comment with an approval.
    remark = models.TextField(blank=True)
    handed_to = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(condition=Q(action__in=Action.values), name="known_action"),
            models.CheckConstraint(
                condition=~Q(action="return", remark=""), name="return_has_reason"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.by} {self.get_action_display()}"


class Comment(models.Model):
    """What a reviewer said of one row or note, in returning or approving a revision."""

    event = models.ForeignKey(Event, models.CASCADE, related_name="comments")
    # A row's id or a note's key.
    row = models.TextField(blank=True)
    note = models.TextField(blank=True)
    # The row or note as the reviewer saw it, since it may be changed or removed.
    label = models.TextField()
    quote = models.TextField()
    text = models.TextField()

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(
                condition=(Q(row="") & ~Q(note="")) | (Q(note="") & ~Q(row="")),
                name="comment_on_row_or_note",
            ),
            models.CheckConstraint(condition=~Q(text=""), name="comment_has_text"),
        ]

    def __str__(self) -> str:
        return self.text
