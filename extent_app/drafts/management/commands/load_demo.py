from typing import Any

from django.core.management.base import BaseCommand, CommandError

from extent_app.accounts.models import Institution, Role, User
from extent_app.drafts import demo
from extent_app.drafts.models import Draft


class Command(BaseCommand):
    help = "Gives a demo a few drafts in each state, unless it already has drafts."

    def handle(self, *args: Any, **options: Any) -> None:
        people = User.objects.in_bulk(Role.values, field_name="username")
        if not Institution.current().is_demo or len(people) < len(Role):
            raise CommandError("This database is not a demo. Start one with: extent serve --demo")
        if not Draft.objects.exists():
            demo.load(**people)
        if options["verbosity"]:
            self.stdout.write(f"The demo has {Draft.objects.count()} drafts.")
