import os
import tempfile

import pytest

from conformance.packs import load_library


def pytest_configure(config):
    """Keeps the tests out of the user's cache, and their language independent of the machine's."""
    cache = tempfile.TemporaryDirectory()
    config.add_cleanup(cache.cleanup)
    os.environ["SPRINGCHECK_CACHE"] = cache.name
    os.environ["LANGUAGE"] = "en"


@pytest.fixture(scope="session")
def library():
    return load_library()


@pytest.fixture(scope="session")
def vocabulary(library):
    return library.vocabulary
