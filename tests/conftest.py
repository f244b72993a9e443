import os
import tempfile

from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


# The tests neither read nor change the user's cache and rule files. A fixture would come too late,
# as importing the library fills the cache with the table of functions.
_cache = tempfile.TemporaryDirectory()
os.environ["INTEGRULE_CACHE"] = _cache.name
os.environ.pop("INTEGRULE_RULES", None)
os.environ.pop("INTEGRULE_BOOK", None)


def pytest_unconfigure():
    _cache.cleanup()
