import pytest
from django.test import Client

from extent_app.examples.models import Example
from extent_app.examples.shipping import load_shipped, shipped_examples
from tests.examples.library import FEW


@pytest.fixture(scope="session")
def shipped():
    return shipped_examples()


@pytest.fixture
def few(shipped):
    return [each for each in shipped if each.slug in FEW]


@pytest.fixture
def small_library(db, few):
    load_shipped(few)
    return Example.objects


@pytest.fixture
def library(db, shipped):
    load_shipped(shipped)
    return Example.objects


@pytest.fixture
def as_admin(client, admin):
    client.force_login(admin)
    return client


@pytest.fixture
def as_cataloger(cataloger):
    client = Client()
    client.force_login(cataloger)
    return client
