from PySide6.QtCore import QModelIndex, Qt

from permscope_desktop.compute.resolver import Resolver
from permscope_desktop.document.recipes import Images, Orbits
from permscope_desktop.features.inputs.branches import DETAIL
from permscope_desktop.features.inputs.compute import list_orbits, list_systems
from permscope_desktop.features.inputs.model import OrbitTree
from permscope_desktop.widgets.image_table import ImageTable
from permscope_desktop.widgets.lazy_list import LazyList


def orbit_tree(text):
    model = OrbitTree()
    model.show_orbits(list_orbits(Resolver().read(text).root))
    return model


def test_systems_say_which_they_refine(qtmodeltester):
    model = orbit_tree("(1,2,3,4,5,6,7,8,9,10,11,12)(20,21,22)(30)")
    qtmodeltester.check(model)
    for row in (0, 1):
        model.show_page(list_systems(model.orbits, row, 50))
    model.show_pick(Orbits((21,)))
    qtmodeltester.check(model)
    systems = [model.index(row, 0, model.index(0, 0)) for row in range(4)]
    assert [system.data()[-1] for system in systems] == ["2", "3", "4", "6"]
    assert systems[0].data(DETAIL).startswith("refines B3, B4 ·")
    assert systems[1].data(DETAIL).startswith("refines B4 ·")
    assert "Primitive" in model.index(0, 0, model.index(1, 0)).data(DETAIL)
    assert model.data(model.index(1, 0), Qt.ItemDataRole.CheckStateRole) == Qt.CheckState.Checked
    assert model.index(2, 0).data() == "1 fixed point"


def test_many_orbits_come_in_batches():
    model = orbit_tree("".join(f"({2 * i},{2 * i + 1})" for i in range(250)))
    assert model.rowCount() == 200
    model.fetchMore(QModelIndex())
    assert model.rowCount() == 250 + 2  # and the two branches


def test_images_of_absent_generators_are_kept(qtbot, qtmodeltester):
    model = ImageTable()
    model.show_images(("a", "b"), Images((("c", "(1,2)"),)))
    qtmodeltester.check(model)
    with qtbot.waitSignal(model.edited) as edit:
        model.setData(model.index(1, 0), " () ")
    assert edit.args == [Images((("c", "(1,2)"), ("b", "()")))]


def test_a_lazy_list(qtmodeltester):
    model = LazyList()
    model.show_rows(450, lambda row, role: str(row) if role == Qt.ItemDataRole.DisplayRole else None)
    assert model.rowCount() == 200
    qtmodeltester.check(model)
    assert model.index(199).data() == "199"
