"""The garbage collector in the server's own process, where every request waits while it runs."""

import gc

# The caches hold a million objects and next to no cycles. A full collection of them takes a quarter
# of a second, and at Python's own thresholds a busy server makes one every few seconds.
THRESHOLDS = (5_000, 2, 1_000)


def collect_seldom() -> None:
    """Call it once all the code is loaded, which no collection then walks."""
    gc.freeze()
    gc.set_threshold(*THRESHOLDS)
