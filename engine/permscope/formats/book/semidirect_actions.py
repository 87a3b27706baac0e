"""The action in a semidirect product: stated as in `C8 ⋊[b⁻¹ab = a³] C2`, or else found."""

from permscope.errors import InputError
from permscope.formats.book.expression_text import ExpressionText, Stretch
from permscope.formats.vocabulary import Vocabulary
from permscope.notation.source import Edit, quote
from permscope.perm import Perm
from permscope.terms import BookGroup
from permscope.textbook.operands import Operand
from permscope.textbook.semidirect import SemidirectProducts, Twist
from permscope.textbook.tables import lookup_key
from permscope.wording import in_words


def semidirect_product(
    text: ExpressionText, whole: Stretch, sign: Edit, action: Stretch | None, normal: Operand, top: Operand
) -> BookGroup:
    """`sign` has the place of the operator, and its usual spelling."""
    with text.blaming(whole):
        products = SemidirectProducts(normal, top)
        twists = [] if action else products.twists()
    parts = (products.letters, normal), (products.top_letters, top)
    key = ", and ".join(
        f"{in_words(names)} generate{'s' * (len(names) == 1)} {g.title}" for names, g in parts
    )
    if action:
        twists = [_stated(text, action, products, normal, key)]
    if not twists:
        message = (
            f"{top.title} can act on {normal.title} only trivially, so this is a direct product. Write ×."
        )
        raise text.error(message, whole)
    stated = [", ".join(f"{h}⁻¹{x}{h} = {image}" for h, x, image in products.relations(t)) for t in twists]
    if len(twists) > 1:
        choices = [
            (f"{relations}; {twist.remarks}", [sign._replace(text=f"{sign.text}[{relations}]")])
            for twist, relations in zip(twists, stated, strict=True)
        ]
        raise text.ambiguous(
            f"{products.title} could be {len(twists)} different groups. Here {key}.", whole, choices
        )
    message = f"Here {key}. " + (f"The action is {stated[0]}." if stated[0] else "The action is trivial.")
    message += " Any other that is not trivial gives an isomorphic group." * (not action)
    text.source.note("action", message, sign.start, each_time=True)
    return products.group(twists[0])


def _stated(
    text: ExpressionText, action: Stretch, products: SemidirectProducts, normal: Operand, key: str
) -> Twist:
    forms = {
        form: (h, x, is_inverted)
        for h in products.top_letters
        for x in products.letters
        for form, is_inverted in ((f"{h}^-1{x}{h}", False), (f"{x}^{h}", False), (f"{h}{x}{h}^-1", True))
    }
    letters = dict(zip(products.letters, normal.book.generators.values(), strict=True))
    words = Vocabulary({**normal.names, **letters}, right_to_left=normal.right_to_left)
    images: dict[tuple[str, str], Perm] = {}
    inverted: dict[str, bool] = {}
    for relation in text.items(action):
        left, _, right = text[relation].partition("=")
        with text.blaming(relation):
            if not (form := forms.get(lookup_key(left).replace("*", "").replace(" ", ""))) or not right:
                h, x = products.top_letters[0], products.letters[0]
                raise InputError(f"State the action as in {h}^-1*{x}*{h} = {x}^2. Here {key}.")
            h, x, is_inverted = form
            if (h, x) in images:
                raise InputError(f"What {h} does to {x} is stated twice.")
            if inverted.setdefault(h, is_inverted) != is_inverted:
                raise InputError(f"Put {h}^-1 on the same side in all its relations.")
            images[h, x] = words.element(right)
            if normal.label(images[h, x]) is None:
                raise InputError(f"{quote(right)} is no element of {normal.book.title}.")
    with text.blaming(action):
        return products.stated(images, [h for h, is_inverted in inverted.items() if is_inverted])
