"""A map by generator images, out of a presented group or into one."""

from PySide6.QtWidgets import QPushButton, QWidget

from permscope.chains.group import PermGroup
from permscope.presented.enumeration import NotDecided
from permscope.presented.maps import ToPermutations
from permscope_desktop.compute.explored import Explored
from permscope_desktop.compute.group_names import name_within
from permscope_desktop.compute.presented import OrderVerdict
from permscope_desktop.compute.wording import clipped
from permscope_desktop.current.context import Context
from permscope_desktop.document.presentation_entries import WordImage, WordKernel, WordMap
from permscope_desktop.document.recipes import Images
from permscope_desktop.document.state import State
from permscope_desktop.features.presentation import compute
from permscope_desktop.features.presentation.card import Card, explain, give_reply
from permscope_desktop.jobs.pool import Channel
from permscope_desktop.widgets import fonts, theme
from permscope_desktop.widgets.cell_editing import image_view
from permscope_desktop.widgets.controls import Field, Remark, caption, column, heading, row
from permscope_desktop.widgets.copying import ValueLabel
from permscope_desktop.widgets.go_on_button import GoOnButton
from permscope_desktop.widgets.image_table import ImageTable

_TO_PERMUTATIONS = "Click a row and type the generator's image, such as (1,2). The identity is ()."
_TO_A_GROUP = "Type a group or a finite presentation as the target, and each generator's image in it."


class MapCard(Card):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._facts: Channel[compute.MapFacts] = context.channel()
        self._generators: Channel[str] = context.channel()
        self._image_name: Channel[str] = context.channel()
        self._reply: Channel[compute.Reply] = context.channel()
        self.target = Field("The target", "")
        self.model = ImageTable(self)
        self._captions: Channel[dict[str, str]] = context.channel()
        self.model.caption_from(self._captions)
        self.table = image_view(self.model)
        self.verdict, self.remark = Remark(limit=200), Remark(limit=110)
        self.go_on = GoOnButton(context.analysis)
        self.image, self.kernel = Remark(), Remark()
        self.image_name = ValueLabel("Name of the image")
        theme.set_tone(self.image_name, "image")
        self.kernel.setMinimumWidth(fonts.scaled(56))
        self.generators = ValueLabel("Generators of the kernel")
        self.generators.setFont(fonts.mono_font())
        self.image_button, self.kernel_button = QPushButton("Explore"), QPushButton()
        self.forwards = Field("In the group", "type to map")
        self.backwards = Field("In the image", "type to lift")
        self.results = self._results()
        title = row(heading("Map to"), (self.target, 1))
        self._arrange(title, (self.table, 100), self.verdict, row(self.go_on, None), self.results, None)
        self._connect()

    def _results(self) -> QWidget:
        results, image, kernel = QWidget(), heading("Image"), heading("Kernel")
        theme.set_tone(image, "image")
        theme.set_tone(kernel, "kernel")
        image.setMinimumWidth(kernel.sizeHint().width())
        names = row((caption("In the group"), 1), (caption("In the image"), 1), spacing=30)
        results.setLayout(
            column(
                row(image, self.image_name, (self.image, 1), self.image_button),
                row(kernel, (self.kernel, 1), self.kernel_button),
                self.generators,
                column(names, row(self.forwards, caption("⇄"), self.backwards), self.remark, top=10),
                top=6,
            )
        )
        return results

    def _connect(self) -> None:
        self.target.textEdited.connect(lambda text: self._write(map=WordMap(self._sheet.map.images, text)))
        self.model.edited.connect(lambda new: self._write(map=WordMap(new.texts, self._sheet.map.target)))
        self.forwards.textEdited.connect(lambda text: self._write(mapped=text, backwards=False))
        self.backwards.textEdited.connect(lambda text: self._write(mapped=text, backwards=True))
        self.image_button.clicked.connect(
            lambda: self._context.document.change(State.exploring, WordImage(self._sheet.map))
        )
        self.kernel_button.clicked.connect(self._use_kernel)
        self._facts.changed.connect(self._follow_facts)
        self._generators.changed.connect(self._show)
        self._image_name.changed.connect(self._show)
        self._reply.changed.connect(self._show)
        self._context.changed.connect(self._refresh)

    def _use_kernel(self) -> None:
        if self._analysis.presented:
            self._write(subgroup=self._sheet.map)
        else:
            self._context.document.change(State.exploring, WordKernel(self._sheet.map))

    def _refresh(self) -> None:
        analysis, typed = self._analysis, self._sheet.map
        group = analysis.presented or analysis.current.result
        self._captions.follow(analysis.current, Explored.captions)
        self.model.show_images(group.group.names if group else (), Images(typed.images))
        self.table.setMaximumHeight(
            self.table.verticalHeader().defaultSectionSize() * max(1, self.model.rowCount()) + 10
        )
        self.table.setMinimumHeight(min(self.table.maximumHeight(), fonts.scaled(70)))
        self.target.show_text(typed.target)
        self.target.setPlaceholderText(
            "permutations, or a group: S3" if analysis.presented else "a group: Z_2, or <t | t^2>"
        )
        self.kernel_button.setText("Use as subgroup" if analysis.presented else "Explore")
        source: Channel[OrderVerdict] | Channel[Explored] = (
            analysis.verdict if analysis.presented else analysis.current
        )
        self._ask(self._facts, source, _find_map, typed, wanted=typed.images)
        self._follow_facts()

    def _follow_facts(self) -> None:
        sheet = self._sheet
        self._ask(self._generators, self._facts, compute.kernel_generators)
        self._ask(self._image_name, self._facts, _name_image)
        asked = (sheet.mapped, sheet.backwards)
        self._ask(self._reply, self._facts, compute.translate, *asked, wanted=sheet.mapped.strip())
        self._show()

    def _show(self) -> None:
        facts, sheet = self._facts.result, self._sheet
        to_permutations = self._analysis.presented is not None and not sheet.map.target.strip()
        self.results.setVisible(facts is not None)
        self.go_on.offer(isinstance(self._facts.error, NotDecided))
        if facts is None:
            explain(self.verdict, self._facts, _TO_PERMUTATIONS if to_permutations else _TO_A_GROUP)
            return
        self.verdict.say("✓ These images define a homomorphism.", "success")
        self.image.say(facts.image, "")
        name = self._image_name.result or ""
        self.image_name.show_value(clipped(name, 24), name, name)
        self.image_name.setVisible(bool(name))
        self.kernel.say(facts.kernel, "")
        self.image_button.setVisible(isinstance(facts.phi, ToPermutations))
        words = self._generators.result
        full = words or self._generators.message
        shown = compute.UNLISTED if self._generators.error else clipped(full, 400)
        self.generators.show_value(shown, words or "", clipped(full, 400))
        typed, filled = (
            (self.backwards, self.forwards) if sheet.backwards else (self.forwards, self.backwards)
        )
        typed.show_text(sheet.mapped)
        filled.show_text(self._reply.result.text if self._reply.result else "")
        give_reply(self.remark, self._reply, "Type an element or a subgroup <x, y> on either side.")


def _name_image(facts: compute.MapFacts) -> str:
    image = facts.phi.image()
    if not isinstance(image, PermGroup):
        image = PermGroup.generated_by([image.parent.as_perm(word) for word in image.words])
    name = name_within(image)
    return name.full if name else ""


def _find_map(source: OrderVerdict | Explored, typed: WordMap) -> compute.MapFacts:
    return compute.find_map(source.presented if isinstance(source, OrderVerdict) else source, typed)
