from typing import Any

from django.core.management.base import BaseCommand

from extent_app.examples.models import Example
from extent_app.examples.shipping import load_shipped, shipped_examples


class Command(BaseCommand):
    help = "Add new shipped examples, refresh untouched ones, and compose all of them anew."

    def handle(self, *args: Any, **options: Any) -> None:
        loaded = load_shipped(shipped_examples())
        if options["verbosity"]:
            self.stdout.write(f"Examples added: {loaded.added}. Refreshed: {loaded.refreshed}.")
        if count := Example.objects.mismatched().count():
            self.stdout.write(
                f"Examples that no longer give their expected statement: {count}. "
                "An admin can see them under Examples, Manage."
            )
