from collections import Counter

import pytest
from django.core.management import CommandError, call_command

from extent_app.accounts import demo
from extent_app.drafts.models import Draft, Event, Revision, State


def test_the_demo_has_a_few_drafts_in_each_state_once(db):
    demo.prepare(password="quires and quartos")
    call_command("load_demo", verbosity=0)
    events = Event.objects.count()
    call_command("load_demo", verbosity=0)
    assert Event.objects.count() == events
    states = Counter(Draft.objects.values_list("state", flat=True))
    assert all(states[state] >= 2 for state in State.values)
    assert Revision.objects.waiting().filter(number=2).exists()
    assert Revision.objects.waiting().exclude(reasons={}).exists()


def test_a_real_library_gets_no_samples(cataloger, reviewer, admin):
    with pytest.raises(CommandError, match="not a demo"):
        call_command("load_demo")
    assert not Draft.objects.exists()
