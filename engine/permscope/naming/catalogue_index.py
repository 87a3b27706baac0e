"""Two fingerprints of each group in the catalogue, which isomorphic groups share.

`packaging/derive_catalogue_index.py` writes the file, and has to run again whenever the colours of
`search/listed_group.py` change. Line n has `plain:deep` for each group of order n, in the catalogue's order.
The deep fingerprint is left empty where no other group of the order has the same plain one.
"""

import gzip
from collections import Counter
from functools import cache
from importlib.resources import files

from permscope.search.listed_group import ListedGroup
from permscope.textbook.catalogue import listed_small_group, small_group_count

FILE_NAME = "catalogue_index.txt.gz"


def indexed_number(group: ListedGroup) -> int:
    numbers, plain = _numbers(group.order), _plain(group)
    if number := numbers.get(f"{plain}:") or numbers.get(f"{plain}:{_deep(group)}"):
        return number
    raise RuntimeError(f"The catalogue's index for order {group.order} was derived from other colours.")


def derived_line(order: int) -> str:
    groups = [listed_small_group(order, number) for number in range(1, small_group_count(order) + 1)]
    sharing = Counter(map(_plain, groups))
    entries = [f"{_plain(each)}:{_deep(each) if sharing[_plain(each)] > 1 else ''}" for each in groups]
    if len(set(entries)) < len(entries):
        raise RuntimeError(f"Two groups of order {order} have the same fingerprints.")
    return " ".join(entries)


@cache
def stored_lines() -> list[str]:
    return gzip.decompress(files("permscope.naming").joinpath(FILE_NAME).read_bytes()).decode().splitlines()


@cache
def _numbers(order: int) -> dict[str, int]:
    return {entry: number for number, entry in enumerate(stored_lines()[order - 1].split(), 1)}


def _plain(group: ListedGroup) -> str:
    return f"{group.colours.certificate >> 32:x}"


def _deep(group: ListedGroup) -> str:
    return f"{group.deep_colours.certificate >> 32:x}"
