"""Looks for a wrong interval, with generated inputs on the real binary: `python3 tests/hunt BINARY --minutes 5`.

| file | its job |
|---|---|
| `trials.py` | what one seed asks, and of which daemons |
| `ledger.py` | holds all answers about one pair against each other |
| `views.py` | holds witnesses, fields and the free space to the intervals |
| `covers.py` | has the exact checker confirm bounds and lists of changes |
| `daemon.py` | runs the binary over standard input and output |
| `small.py`, `sheets.py` | make awkward little shapes, and manifolds of any size |
| `copies.py` | changes a pair so that its distance changes in a known way |
| `simplices.py`, `surfaces.py`, `curves.py`, `certificates.py` | the references, in rationals |

It needs Python 3.11 on Linux, and no packages.
"""

import argparse
import itertools
import json
import os
import random
import sys
import time
from collections import Counter
from pathlib import Path

from daemon import Daemons, Finding
from trials import TRIALS


def options():
    parser = argparse.ArgumentParser(prog="hunt", description="Looks for a wrong interval.")
    parser.add_argument("binary")
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--seeds", type=int, help="stop after this many seeds")
    parser.add_argument("--minutes", type=float, default=1, help="start no seed after this long")
    parser.add_argument("--patience", type=float, default=10, help="the CPU seconds in which a query must converge")
    parser.add_argument("--keep", type=Path, help="a folder for the requests of each seed that fails")
    return parser.parse_args()


def run_seed(seed, asked, counts):
    """Whether the seed passed. Each gets new daemons, so that it replays alone."""
    chance = random.Random(seed)
    [trial] = chance.choices(list(TRIALS), TRIALS.values())
    counts[trial.__name__] += 1
    with Daemons(asked.binary, asked.patience, counts) as daemons:
        try:
            trial(chance, daemons)
        except Finding as finding:
            print(f"{trial.__name__}: {finding}\n    replay with --seed {seed} --seeds 1", flush=True)
            if asked.keep:
                (asked.keep / f"{seed}.json").write_text(json.dumps(daemons.requests))
            return False
    return True


def main():
    asked, counts = options(), Counter()
    end = time.monotonic() + 60 * asked.minutes
    for seed in itertools.islice(itertools.count(asked.seed), asked.seeds):
        if time.monotonic() > end:
            break
        counts["seeds"] += 1
        counts["findings"] += not run_seed(seed, asked, counts)
    own, daemons = sum(os.times()[:2]), sum(os.times()[2:4])
    print(", ".join(f"{count} {name}" for name, count in sorted(counts.items())))
    print(f"CPU seconds: {own:.0f} here and {daemons:.0f} in the daemons")
    return 1 if counts["findings"] else 0


sys.exit(main())
