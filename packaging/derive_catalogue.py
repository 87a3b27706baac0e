"""Writes the catalogue of small and transitive groups from GAP's libraries SmallGrp and TransGrp.

    python packaging/derive_catalogue.py

It needs `gap` with both packages. `permscope/textbook/catalogue.py` describes the lines that it writes.
"""

import gzip
import subprocess
from pathlib import Path

CATALOGUE = Path(__file__).resolve().parents[1] / "engine/permscope/textbook/catalogue.txt.gz"

PROGRAM = r"""
SetPrintFormattingStatus("*stdout*", false);
if LoadPackage("smallgrp") = fail or LoadPackage("transgrp") = fail then QuitGap(1); fi;
Commas := list -> JoinStringsWithSeparator(List(list, String), ",");;
Perms := G -> JoinStringsWithSeparator(
  List(GeneratorsOfGroup(G), g -> Commas(ListPerm(g, LargestMovedPoint(G)))), " ");;
Relations := function(G)
  local f, primes, sizes, number, i;
  f := FamilyPcgs(G);
  primes := RelativeOrders(f);
  sizes := List([1 .. Length(f)], i -> Product(primes{[i + 1 .. Length(f)]}));
  number := g -> ExponentsOfPcElement(f, g) * sizes;
  return JoinStringsWithSeparator(List([1 .. Length(f)], i -> Commas(Concatenation(
    [primes[i], number(f[i] ^ primes[i])], List([i + 1 .. Length(f)], j -> number(f[j] ^ f[i]))))), " ");
end;;
for n in [1 .. 255] do
  for k in [1 .. NrSmallGroups(n)] do
    G := SmallGroup(n, k);
    if IsPcGroup(G) then Print("S", n, " pc ", Relations(G), "\n");
    else Print("S", n, " ", Size(G), " ", Perms(G), "\n"); fi;
  od;
od;
Print("T1 1\n");
for n in [2 .. 15] do
  for k in [1 .. NrTransitiveGroups(n)] do
    G := TransitiveGroup(n, k);
    Print("T", n, " ", Size(G), " ", Perms(G), "\n");
  od;
od;
Print("end\n");
QuitGap(0);
"""


def main() -> None:
    command = ["gap", "-q", "-b", "-A", "--quitonbreak"]
    printed = subprocess.run(command, input=PROGRAM, capture_output=True, text=True, check=True).stdout
    *lines, last = [line.strip() for line in printed.splitlines() if line.strip()]
    if last != "end" or not all(line[0] in "ST" for line in lines):
        raise SystemExit(f"GAP printed something else than the catalogue:\n{printed[-2000:]}")
    CATALOGUE.write_bytes(gzip.compress("".join(f"\n{line}" for line in lines).encode("ascii"), mtime=0))
    print(f"{len(lines):,} groups in {CATALOGUE.stat().st_size:,} bytes")


if __name__ == "__main__":
    main()
