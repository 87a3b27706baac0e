"""What can be done with a subgroup that was found: name it, act on its cosets, or explore it."""

from itertools import chain, count

from PySide6.QtWidgets import QPushButton, QWidget

from permscope_desktop.current.context import Context, Topic
from permscope_desktop.document.questions import Definition, Named, Subgroup, used_names
from permscope_desktop.document.recipes import Cosets, subgroup_recipe
from permscope_desktop.document.state import State
from permscope_desktop.widgets.controls import Field, Remark, caption, column, row

_LONGEST_NAME = 16


class SubgroupUses(QWidget):
    """Its owner chooses one of the two layouts."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._analysis, self._document = context, context.analysis, context.document
        self._definition: Definition = Subgroup("")
        self._is_narrow = False
        self.name = Field("Name", "")
        self.name_button = QPushButton("Name it")
        self.remark = Remark()
        self.cosets_button = QPushButton("Act on its cosets")
        self.cosets_button.setToolTip("Pick the action on the cosets, and show it on the Map tab.")
        self.explore_button = QPushButton("Explore")
        self.explore_button.setToolTip("Make this subgroup the current group.")
        self.name.textEdited.connect(lambda text: self._document.change(State.with_entries, name=text))
        self.name.returnPressed.connect(self.name_button.click)
        self.name_button.clicked.connect(self._give_name)
        self.cosets_button.clicked.connect(self._act)
        self.explore_button.clicked.connect(self._explore)

    def lay_out_in_a_row(self) -> None:
        self.name.setFixedWidth(6 * self.fontMetrics().height())
        naming = (caption("Name"), self.name, self.name_button, (self.remark, 1))
        self.setLayout(row(*naming, self.cosets_button, self.explore_button))

    def lay_out_in_a_column(self, *others: QWidget) -> None:
        """The last of the owner's buttons stands beside the action on the cosets, the rest beside Explore."""
        *first, last = others
        buttons = row(self.explore_button, *first, spacing=4), row(self.cosets_button, last, spacing=4)
        naming = row(caption("Name"), (self.name, 1), self.name_button, spacing=4)
        self.setLayout(column(*buttons, naming, self.remark, spacing=4))
        self._is_narrow = True

    def offer(self, definition: Definition) -> None:
        self._definition = definition
        self.name.show_text(self._document.state.node.entries.name)
        self._show()

    def _generators(self) -> tuple[str, ...]:
        proven = self._analysis.proven.result
        return proven.explored.group.names if proven else ()

    def _free_name(self) -> str:
        taken = {*self._generators(), *(each.name for each in self._document.state.node.names)}
        return next(name for name in chain("HKLM", (f"H{n}" for n in count(1))) if name not in taken)

    def _new_name(self) -> str:
        return self.name.text().strip() or self._free_name()

    def _present_name(self) -> str:
        for named in self._document.state.node.names:
            if self._definition in (named.definition, Subgroup(named.name)):
                return named.name
        return ""

    def _objection(self, name: str) -> str:
        if not name.isidentifier() or len(name) > _LONGEST_NAME:
            return f"Use up to {_LONGEST_NAME} letters and digits, a letter first."
        if name in self._generators():
            return f"{name} is a generator's name."
        used = used_names(self._document.state.node.names, *self._definition.texts)
        return f"{name} cannot be defined by itself." if any(each.name == name for each in used) else ""

    def _show(self) -> None:
        name, present, names = self._new_name(), self._present_name(), self._document.state.node.names
        objection = self._objection(name)
        self.name.setPlaceholderText(self._free_name())
        self.name_button.setText("Redefine" if any(each.name == name for each in names) else "Name it")
        self.name_button.setEnabled(not objection and name != present)
        if objection:
            self.remark.say(objection, "error")
        else:
            self.remark.say(f"✓ Named {present}." if present else "", "success")
        self.remark.setHidden(self._is_narrow and not self.remark.text())

    def _give_name(self) -> None:
        self._document.change(State.naming, Named(self._new_name(), self._definition))

    def _act(self) -> None:
        """A result that was not typed as generators needs a name to go by."""
        present = self._present_name()
        if present or isinstance(self._definition, Subgroup):
            self._document.change(State.with_pick, Cosets(present or self._definition.text))
        else:
            typed = self._new_name()
            is_usable = not self._objection(typed) and not used_names(self._document.state.node.names, typed)
            named = Named(typed if is_usable else self._free_name(), self._definition)
            self._document.change(State.acting_on_cosets, named)
        self._context.topic_wanted.emit(Topic.MAP)

    def _explore(self) -> None:
        present = self._present_name()
        definition = Subgroup(present) if present else self._definition
        self._document.change(State.exploring, subgroup_recipe(definition, self._document.state.node.names))
