from typing import ClassVar, Self

from django.contrib.postgres.indexes import GinIndex
from django.contrib.postgres.search import SearchVector, SearchVectorField
from django.db import models
from django.urls import reverse

from extent_app.accounts.models import User
from extent_app.drafts.search import search_query, search_text
from extent_app.editor.answers import Answers
from extent_app.editor.describing import Entry
from extent_app.editor.models import Document


class DraftQuerySet(models.QuerySet["Draft"]):
    def kept_by(self, user: User) -> Self:
        """The drafts that `user` may change, delete and restore."""
        return self if user.is_admin else self.filter(author=user)

    def matching(self, words: str) -> Self:
        return self.filter(search=search_query(words)) if words.strip() else self


class Draft(Document):
    author = models.ForeignKey(User, models.PROTECT, related_name="drafts")
    shelfmark = models.TextField(blank=True)
    record_number = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    deleted_at = models.DateTimeField(null=True, blank=True)
    words = models.TextField(blank=True)
    search = models.GeneratedField(
        expression=SearchVector("words", config="simple"),
        output_field=SearchVectorField(),
        db_persist=True,
    )

    objects = DraftQuerySet.as_manager()

    class Meta:
        indexes: ClassVar = [
            models.Index(fields=["author", "-updated_at"], name="draft_by_author"),
            GinIndex(fields=["search"], name="draft_search"),
        ]

    def __str__(self) -> str:
        return self.title or "Untitled"

    def get_absolute_url(self) -> str:
        return reverse("drafts:edit", args=[self.pk])

    def take(self, answers: Answers) -> Entry:
        entry = super().take(answers)
        self.shelfmark, self.record_number = entry.shelfmark, entry.record_number
        self.words = search_text(self.title, self.shelfmark, self.record_number, self.statement)
        return entry
