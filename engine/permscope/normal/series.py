"""The derived series and the two central series."""

import numpy as np

from permscope.chains.closure import derived_subgroup, normal_closure
from permscope.chains.group import PermGroup
from permscope.chains.rows import conjugates, inverses, products
from permscope.maps.cosets import coset_action
from permscope.search.problems import centre


def derived_series(group: PermGroup) -> list[PermGroup]:
    terms = [group]
    while (below := terms[-1].kept(derived_subgroup)).order() < terms[-1].order():
        terms.append(below)
    return terms


def lower_central_series(group: PermGroup) -> list[PermGroup]:
    terms = [group]
    while (last := terms[-1]).order() > 1:
        rows = [products(inverses(last.rows), conjugates(last.rows, row)) for row in group.rows]
        if (below := normal_closure(group, np.concatenate(rows))).order() == last.order():
            break
        terms.append(below)
    return terms


def upper_central_series(group: PermGroup) -> list[PermGroup]:
    terms, above = [group.subgroup([])], centre(group)
    while above.order() > terms[-1].order():
        terms.append(above)
        quotient = coset_action(group, above, "N")
        above = quotient.preimage_of(centre(quotient.image()))
    return terms


def nilpotency_class(group: PermGroup) -> int | None:
    terms = lower_central_series(group)
    return len(terms) - 1 if terms[-1].order() == 1 else None
