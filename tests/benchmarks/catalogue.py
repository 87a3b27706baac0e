"""Identifies every group of the catalogue from disguised generators, and prints a Markdown table."""

import argparse
import sys
import time
from pathlib import Path
from random import Random
from statistics import median

sys.path.append(str(Path(__file__).parents[1]))

from oracles.small_groups import disguised_small_group
from permscope.naming.catalogue_number import catalogue_number
from permscope.textbook.catalogue import MAX_SMALL_ORDER, small_group_count


def timed(order, number, rng):
    """The time includes the stabiliser chain."""
    group = disguised_small_group(order, number, rng)
    start = time.process_time()
    found = catalogue_number(group)
    seconds = time.process_time() - start
    if found != (order, number):
        raise SystemExit(f"SmallGroup({order},{number}) was identified as {found}.")
    return seconds, order, number


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("orders", nargs="*", type=int, default=range(1, MAX_SMALL_ORDER + 1))
    parser.add_argument("--seed", type=int, default=0, help="of the disguises")
    options = parser.parse_args()
    rng = Random(options.seed)
    numbers = [(order, k) for order in options.orders for k in range(1, small_group_count(order) + 1)]
    rng.shuffle(numbers)
    times = [timed(order, number, rng) for order, number in numbers]
    worst, order, number = max(times)
    print("| Groups identified | First call | Median | Worst |\n|--:|--:|--:|--:|")
    print(
        f"| {len(times):,} | {1000 * times[0][0]:.1f} ms | {1000 * median(t for t, *_ in times):.1f} ms "
        f"| {1000 * worst:.1f} ms, SmallGroup({order},{number}) |"
    )


if __name__ == "__main__":
    main()
