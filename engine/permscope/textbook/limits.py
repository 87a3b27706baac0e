"""The refusal of a group that is too large, before any of it is built."""

from permscope.errors import InputError
from permscope.numbers import rough
from permscope.points import MAX_POINTS


def require_degree(title: str, degree: int) -> int:
    if degree > MAX_POINTS:
        count = f"{degree:,}" if degree < 10**15 else rough(degree, 15)
        raise InputError(f"{title} would act on {count} points; the limit is {MAX_POINTS:,}.")
    return degree
