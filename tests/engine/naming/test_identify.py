"""What `Group.identify` gives where no name is found."""

from permscope import Group


def test_a_group_without_a_name_is_described() -> None:
    found = Group.parse(" x ".join(f"S{degree}" for degree in range(5, 20))).identify()
    assert found.name.startswith("A group of order ")
    assert "composition factors" in found.name
    assert found.small_group is None
