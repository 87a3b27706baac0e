import gc
import os

from hypothesis import HealthCheck, settings

os.environ["QT_QPA_PLATFORM"] = os.environ.get("PERMSCOPE_TEST_PLATFORM", "offscreen")
# As in the application: spinning threads would take the cores from the other tests. NumPy reads it on import.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """As in the application: what the imports made need not be walked by each garbage collection."""
    gc.collect()
    gc.freeze()
