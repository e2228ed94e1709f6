"""A full collection holds up every request, so a growing cache must not bring one on."""

import subprocess
import sys

GROWING = """
import gc
from fastapi.testclient import TestClient
from app.main import app

def full_collections():
    before = gc.get_stats()[2]["collections"]
    kept = [[] for _ in range(1_500_000)]
    return gc.get_stats()[2]["collections"] - before

unserved = full_collections()
with TestClient(app):
    print(unserved > 0, full_collections())
"""


def test_a_server_that_fills_its_caches_makes_no_full_collection():
    run = subprocess.run(
        [sys.executable, "-c", GROWING], capture_output=True, text=True, check=True
    )
    assert run.stdout.split() == ["True", "0"]
