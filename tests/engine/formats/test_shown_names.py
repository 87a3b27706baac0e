"""A name that is copied from the window gives its group, or an error that says what to type."""

import pytest

from permscope import Group
from permscope.errors import InputError


@pytest.mark.parametrize(
    ("text", "order"),
    [("C3 : (C2xC2)", 12), ("(C2xC2)", 4), ("(S3wrC2)", 72), ("C₃ : (C₂xC₂)", 12), ("(C2xC2xC3)", 12)],
)
def test_a_product_without_spaces_is_no_point(text: str, order: int) -> None:
    assert Group.parse(text).order() == order


@pytest.mark.parametrize(
    ("text", "order"), [("C3 : (C2xC2, C4)", 2), ("(C2xC2 C4 D2)", 3), ("(S3xC2 C4)(V4 Q8)", 2)]
)
def test_points_may_still_be_named_like_groups(text: str, order: int) -> None:
    assert Group.parse(text).order() == order


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("C4 . (C2 x C4)", "which extension"),
        ("C2 . (C2xC2)", "which extension"),
        ("C₂·S₄", "which extension"),
        ("2⁴·A₈", "which extension"),
        ("3^7 : S8", "C3^7 in place of 3^7"),
        ("3⁷ ⋊ S₈", "C3⁷ in place of 3⁷"),
        ("C₄ ⋊ C₄ [16, 4]", "SmallGroup(16,4)"),
        ("C3 : [2^4]", "only an order"),
        ("[2⁴·3]", "only an order"),
        ("2₊¹⁺⁴", "not built in"),
        ("3^(1+2)_+", "not built in"),
        ("M₁₀", "not built in"),
        ("M₁₆", "not built in"),
        ("F₂₁", "not built in"),
    ],
)
def test_a_description_is_refused_with_advice(text: str, advice: str) -> None:
    with pytest.raises(InputError) as caught:
        Group.parse(f"\n {text}")
    assert advice in caught.value.message
    assert (caught.value.line, caught.value.column) == (2, 2)
