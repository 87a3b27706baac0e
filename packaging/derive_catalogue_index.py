"""Writes the fingerprints by which a group is found in the catalogue of small groups.

    python packaging/derive_catalogue_index.py

It needs the built engine, and not GAP. `permscope/naming/catalogue_index.py` describes the lines.
"""

import gzip
from pathlib import Path

from permscope.naming.catalogue_index import FILE_NAME, derived_line
from permscope.textbook.catalogue import MAX_SMALL_ORDER

INDEX = Path(__file__).resolve().parents[1] / "engine/permscope/naming" / FILE_NAME


def main() -> None:
    lines = [derived_line(order) for order in range(1, MAX_SMALL_ORDER + 1)]
    INDEX.write_bytes(gzip.compress("\n".join(lines).encode("ascii"), mtime=0))
    print(f"{sum(len(line.split()) for line in lines):,} groups in {INDEX.stat().st_size:,} bytes")


if __name__ == "__main__":
    main()
