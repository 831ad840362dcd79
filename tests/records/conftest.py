import pytest


@pytest.fixture
def desk(client, cataloger):
    client.force_login(cataloger)
    return client
