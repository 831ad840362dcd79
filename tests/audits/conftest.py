import pytest
from django.test import Client


@pytest.fixture
def owner(cataloger):
    """The browser of the cataloger who uploads."""
    client = Client()
    client.force_login(cataloger)
    return client
