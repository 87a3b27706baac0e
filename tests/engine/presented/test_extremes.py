from itertools import pairwise
from math import inf, prod

import pytest
from hypothesis import given
from hypothesis import strategies as st

from permscope import Cancelled, FpGroup, Group, InputError, LimitReached, Progress, Word
from permscope.presented.abelian import abelian_invariants
from permscope.presented.low_index import classes_of_index
from permscope.presented.presentation import Presentation

S3 = FpGroup.parse("<a,b | aba = bab, a^2>")


def cyclic_factors(orders):
    names = tuple(f"x{i}" for i in range(len(orders)))
    return Presentation(names, tuple(Word([pair]) for pair in zip(names, orders, strict=True)))


@given(st.lists(st.integers(1, 60), max_size=8))
def test_invariants_divide_one_another_and_keep_each_primary_part(orders):
    invariants = abelian_invariants(cyclic_factors(orders))
    assert prod(invariants) == prod(orders) and 1 not in invariants
    assert all(b % a == 0 for a, b in pairwise(invariants))
    for power in (2, 4, 8, 3, 9, 5, 7):
        assert sum(n % power == 0 for n in invariants) == sum(n % power == 0 for n in orders)


def test_the_invariants_of_many_generators():
    assert abelian_invariants(cyclic_factors([2] * 10_000)) == [2] * 10_000


def test_a_relator_longer_than_the_first_enumeration():
    assert FpGroup.parse("<a | a^300000>").order() == 300_000


def test_a_subgroup_with_a_long_relator():
    own, _ = FpGroup.parse("<a | a^100000>").subgroup("a^2").presentation()
    assert str(own) == "<h1 | h1^50000>"


def test_small_subgroups_respect_a_long_relator():
    presentation = FpGroup.parse("<a,b | a^2, b^3, (ab)^100000>")._core.presentation
    counts = [sum(size for _, size in classes_of_index(presentation, index)) for index in (2, 3, 4)]
    assert counts == [1, 3, 4]  # the modular group has 1, 4 and 8; in the others ab has a 3-cycle


def test_rewriting_gives_up_on_a_long_rule():
    group = FpGroup.parse("<a,b | a^100000>")
    assert group.order() == inf
    with pytest.raises(LimitReached, match="Not decided"):
        group.reduce("a^40000*b")


def test_huge_exponents_in_a_subgroup_of_a_finite_group():
    assert S3.subgroup(f"b^{10**30 + 1}").index() == 3


def test_work_on_a_finished_table_can_be_cancelled():
    kernel = FpGroup.parse("<a,b |>").homomorphism(["(1,2)", "(1,2,3)"]).kernel()
    table = kernel._core.table
    with Progress() as watcher:
        watcher.cancel()
        for work in (lambda: table.trace(Word("a*b")), lambda: table.schreier_generator(1, 0)):
            with pytest.raises(Cancelled):
                work()


def test_one_word_generates_a_subgroup():
    assert S3.subgroup(Word("a*b")).order() == 3


@pytest.mark.parametrize(
    "call",
    [
        lambda: FpGroup(None),
        lambda: FpGroup.from_group(S3),
        lambda: S3.subgroup(5),
        lambda: S3.reduce(""),
        lambda: S3.homomorphism(["a", "b"], Group("S3")),
        lambda: Group("S3").homomorphism(["a", "b"], Group("S3")),
        lambda: S3.homomorphism(["()", "()"]).then(S3),
    ],
)
def test_arguments_of_the_wrong_kind(call):
    with pytest.raises(InputError):
        call()
