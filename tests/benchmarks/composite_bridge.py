"""The whole design check of a bridge beside one LM1 envelope of PyCBA, and thirty spans.

PyCBA (AGPL) is no dependency. Name the Python of an environment that has it as the argument;
without one, the comparison is left out.
"""

import resource
import statistics
import subprocess
import sys
import time
from pathlib import Path

import calcs

PEER = "from tests.benchmarks import envelopes as e; e.peer(); print(e.seconds(e.peer, 3))"


def seconds(spans, repeats):
    times = []
    for n in range(repeats):
        start = time.process_time()
        sheet = calcs.calculate("composite-bridge", spans=[f"{L + n / 100} m" for L in spans])
        times.append(time.process_time() - start)
    return statistics.median(times), len(sheet.checks)


def megabytes():
    """The most that the process has held, on Linux."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000


def main(peer=None):
    calcs.calculate("composite-bridge")
    spans = [60, 80, 60]
    own, checks = seconds(spans, 5)
    print(f"3 spans, {checks} checks written out: {own:.2f} s, at most {megabytes():.0f} MB")
    if peer:
        found = subprocess.check_output([peer, "-c", PEER], cwd=Path(__file__).parents[2])
        print(f"PyCBA, one envelope: {float(found):.2f} s, {float(found) / own:.1f} times as long")
    spans = [32, *[40] * 28, 32]
    many, _ = seconds(spans, 1)
    print(f"30 spans: {many:.1f} s, {many / own:.0f} times as long, at most {megabytes():.0f} MB")


if __name__ == "__main__":
    main(*sys.argv[1:])
