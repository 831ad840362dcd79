"""The demo's three accounts."""

from django.db import transaction

from extent_app.accounts import throttle
from extent_app.accounts.models import Institution, Role, User


class RealAccounts(Exception):
    """The database is in real use, and must not get accounts whose password is handed round."""


@transaction.atomic
def prepare(*, password: str) -> None:
    """Makes one account for each role, or puts them back as they were."""
    institution = Institution.current()
    if not institution.is_demo:
        if User.objects.exists():
            raise RealAccounts
        institution.name = institution.short_name = "Demo Library"
        institution.is_demo = True
        institution.save()
    for role in Role:
        user, _ = User.objects.get_or_create(
            username=role.value, defaults={"name": f"Demo {role.label}"}
        )
        user.role, user.is_active = role, True
        # Setting the same password again would sign them out.
        if not user.check_password(password):
            user.set_password(password)
        user.save()
        throttle.unlock(user)
