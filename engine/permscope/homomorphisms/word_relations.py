"""The program of a presented group. By von Dyck's theorem its tests are the relators."""

from math import gcd, inf

from permscope import progress
from permscope.homomorphisms.program import ProgramWriter, RelationProgram
from permscope.presented.presentation import Letters, Presentation, inverted, period
from permscope.presented.tietze import Simplifier


def word_program(presentation: Presentation) -> RelationProgram:
    """On the generators that Tietze transformations leave, which may be none."""
    simpler = Simplifier(len(presentation.names), presentation.relator_letters)
    uses = {word: {letter >> 1 for letter in word} for word in simpler.relators}
    periods = dict.fromkeys(simpler.generators, 0)
    for word, used in uses.items():
        if len(used) == 1:
            periods[word[0] >> 1] = gcd(periods[word[0] >> 1], len(word))
    writer, values = ProgramWriter(), dict[int, int]()
    while len(values) < len(periods):
        progress.current().check()
        closing: dict[int, list[Letters]] = {each: [] for each in periods if each not in values}
        for word, used in uses.items():
            if len(used) > 1 and len(missing := used - values.keys()) == 1:
                closing[missing.pop()].append(word)
        # The first goes by the target's classes, so it may as well be the one with the most images.
        chosen = max(closing, key=lambda each: (len(closing[each]), periods[each] or inf))
        words = _conjugates(chosen, periods[chosen], closing[chosen])
        is_normalising = len(words) == len(values)
        conjugates = [writer.word(values, words[each]) for each in values] if is_normalising else None
        values[chosen] = writer.generator(periods[chosen], conjugates)
        for word in closing[chosen]:
            size = period(word)
            writer.require_period(writer.word(values, word[:size]), len(word) // size)
    writer.end_level()
    words_left = (simpler.translate((2 * place,)) for place in range(len(presentation.names)))
    return writer.finished([writer.word(values, word) for word in words_left])


def _conjugates(generator: int, order: int, relators: list[Letters]) -> dict[int, Letters]:
    """For each other generator a with a relator x⁻¹·a·x·w, where x is this one and w is without it: w⁻¹."""
    found = {}
    for relator in relators:
        for word in relator, inverted(relator):
            places = [place for place, letter in enumerate(word) if letter >> 1 == generator]
            for place in places if len(places) == 2 else ():
                turned = word[place:] + word[:place]
                if len(turned) < 3 or turned[2] >> 1 != generator:
                    continue
                if order == 2 or (turned[0] & 1 and not turned[2] & 1):
                    found[turned[1] >> 1] = turned[3:] if turned[1] & 1 else inverted(turned[3:])
    return found
