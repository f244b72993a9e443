import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """The tests neither read nor change the user's cache and rule files."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("INTEGRULE_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.delenv("INTEGRULE_RULES", raising=False)
        yield
