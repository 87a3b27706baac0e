"""Every subgroup of a numbered group, class by class. `subgroups/census.py` has the theorem.

A subgroup is known by its leaders: one generator for each of its cyclic subgroups of prime-power order.
Their hashes add up to its key, but a match counts only once the generators are seen to lie inside.
"""

from libc.string cimport memcpy
from numpy import empty, int32, zeros

from permscope._native.common cimport flag_of, own, stopped
from permscope._native.numbered cimport times, veto_t

cdef enum:
    FIRST_ROOM = 64
    LEAST_INDEX = 5  # of a proper subgroup in a perfect group, because S4 is solvable


class CensusFull(Exception):
    pass


cdef inline unsigned int scattered(unsigned int x) noexcept nogil:
    x *= 0x9E3779B1U
    x = (x ^ (x >> 16)) * 0x85EBCA6BU
    x = (x ^ (x >> 13)) * 0xC2B2AE35U
    return x ^ (x >> 16)


cdef inline void place_in(int* slots, unsigned int mask, unsigned int key, int subgroup) noexcept nogil:
    while slots[key & mask]:
        key += 1
    slots[key & mask] = subgroup + 1


cdef class SubgroupCensus:
    def __cinit__(
        self,
        NumberedGroup numbered not None,
        generators,
        residual,
        int most_classes,
        int most_subgroups,
        progress,
        unsigned int key_mask=0xFFFFFFFFU,
    ):
        cdef numbering_t* group = &numbered.c
        cdef int i, element, by, order = group.order
        if not 0 < most_classes <= 1 << 28 or not 0 < most_subgroups <= 1 << 28:
            raise ValueError("a limit is out of range")
        self.numbered, self.group, self.span = numbered, group, &numbered.span
        self.most_classes, self.most_subgroups, self.key_mask = most_classes, most_subgroups, key_mask
        self._watch(progress)
        numbered.generate(generators, progress)
        if self.span.count != order:
            raise ValueError("the generators give a smaller group")
        self.rank = self.span.rank
        memcpy(self.generators, self.span.generators, sizeof(self.generators))
        self.records.width = ACTION + self.rank
        self.starts, self.orders = numbered.allocated(most_classes + 1), numbered.allocated(most_classes + 1)
        self.conjugation = numbered.allocated(<Py_ssize_t> self.rank * order)
        self.orbit, self.candidates = numbered.allocated(2 * order), numbered.allocated(order)
        self.stamps, self.evens = numbered.allocated(order), numbered.allocated(order)
        self.chosen = <char*> numbered.allocated(order // 4 + 1)
        self.in_residual = <char*> numbered.allocated(order // 4 + 1)
        numbered.generate(residual, progress)
        self.residual_order = self.span.count
        with nogil:
            memcpy(self.in_residual, self.span.inside, order)
            for element in range(1, order):
                if group.leader[element] != element or stopped(self.stop):
                    continue
                if self.in_residual[element] and group.even_part[element]:
                    self.evens[self.even_count] = element
                    self.even_count += 1
                for i in range(self.rank):
                    by = self.generators[i]
                    self.conjugation[<Py_ssize_t> element * self.rank + i] = group.leader[
                        times(group, times(group, group.inverse[by], element), by)
                    ]
            shrink(self.span, 1, 0)
        progress.check()
        self._enter(0, 0, 0)

    cdef int _watch(self, progress) except -1:
        self.stop, self._progress = flag_of(progress), progress
        return 0

    cdef int _give_up(self) except -1 with gil:
        self._progress.check()
        raise ValueError("the numbered elements are no group")

    cdef int _grow(self) except -1 with gil:
        if self.classes == self.most_classes or self.records.count == self.most_subgroups:
            raise CensusFull
        cdef int i, room = min(max(2 * self.room, FIRST_ROOM), self.most_subgroups), size = FIRST_ROOM
        while size < room + room // 2:
            size *= 2
        cdef Py_ssize_t needed = 4 * (<Py_ssize_t> room * self.records.width + size)
        self._progress.require_memory(needed, "Listing the subgroups")
        entries, slots = empty((room, self.records.width), int32), zeros(size, int32)
        cdef int* new_entries = own(entries)
        cdef int* new_slots = own(slots)
        cdef int* entry
        with nogil:
            for i in range(self.records.count):
                if stopped(self.stop):
                    break
                entry = record(&self.records, i)
                memcpy(new_entries + (entry - self.records.entries), entry, self.records.width * sizeof(int))
                place_in(new_slots, size - 1, entry[KEY], i)
        self._progress.check()
        self._entries, self._slots = entries, slots
        self.records.entries, self.slots, self.room, self.slot_mask = new_entries, new_slots, room, size - 1
        return 0

    cdef int _find(self, unsigned int key, int order, const char* inside) noexcept nogil:
        """The subgroup of this order whose leaders are marked, or -1."""
        key &= self.key_mask
        cdef unsigned int slot = key
        cdef int subgroup, part
        cdef int* entry
        while self.slots[slot & self.slot_mask]:
            subgroup = part = self.slots[slot & self.slot_mask] - 1
            entry = record(&self.records, subgroup)
            if <unsigned int> entry[KEY] == key and self.orders[entry[CLASS]] == order:
                while part and inside[entry[LAST]]:
                    part = entry[PARENT]
                    entry = record(&self.records, part)
                if not part:
                    return subgroup
            slot += 1
        return -1

    cdef int _add(self, unsigned int key, int parent, int last, int carrier) except -1 nogil:
        cdef int subgroup = self.records.count
        if subgroup == self.room or self.classes == self.most_classes:
            self._grow()
        cdef int* entry = record(&self.records, subgroup)
        entry[KEY], entry[PARENT], entry[LAST] = <int> (key & self.key_mask), parent, last
        entry[CLASS], entry[CARRIER] = self.classes, carrier
        place_in(self.slots, self.slot_mask, entry[KEY], subgroup)
        self.records.count += 1
        return subgroup

    cdef void _drop_unfinished(self) noexcept:
        """Takes back a class that was interrupted, last in first out, which leaves no gap in any probe."""
        cdef unsigned int slot
        while self.records.count > self.starts[self.classes]:
            slot = record(&self.records, self.records.count - 1)[KEY]
            while self.slots[slot & self.slot_mask] != self.records.count:
                slot += 1
            self.slots[slot & self.slot_mask] = 0
            self.records.count -= 1

    cdef unsigned int _key(self, int start) noexcept nogil:
        """What the span's elements from `start` on add to its key."""
        cdef unsigned int key = 0
        cdef int i, element
        for i in range(start, self.span.count):
            element = self.span.elements[i]
            if self.group.leader[element] == element:
                key += scattered(element)
        return key

    cdef int _enter(self, unsigned int key, int parent, int last) except -1 nogil:
        """Records the span, which is new, and all its conjugates."""
        cdef int first = self.records.count, order = self.span.count, size = 0, i, j, element, found
        cdef int subgroup = first, index = self.group.order // order
        cdef int* leaders = self.orbit
        cdef int* images
        cdef int* entry
        for i in range(1, order):
            element = self.span.elements[i]
            if self.group.leader[element] == element:
                leaders[size] = element
                size += 1
        self.orders[self.classes] = order
        self._add(key, parent, last, 0)
        while subgroup < self.records.count:
            for i in range(self.rank):
                if stopped(self.stop) or self.records.count - first > index:
                    self._give_up()
                key, images = 0, self.orbit + (self.records.count - first) * size
                for j in range(size):
                    element = self.conjugation[<Py_ssize_t> leaders[j] * self.rank + i]
                    images[j], self.chosen[element] = element, 1
                    key += scattered(element)
                found = self._find(key, order, self.chosen)
                for j in range(size):
                    self.chosen[images[j]] = 0
                if found < 0:
                    entry = record(&self.records, subgroup)
                    found = self._add(
                        key,
                        record(&self.records, entry[PARENT])[ACTION + i],
                        self.conjugation[<Py_ssize_t> entry[LAST] * self.rank + i],
                        times(self.group, entry[CARRIER], self.generators[i]),
                    )
                record(&self.records, subgroup)[ACTION + i] = found
            subgroup, leaders = subgroup + 1, leaders + size
        self.work += <Py_ssize_t> (subgroup - first) * (size + 8)
        self.classes += 1
        self.starts[self.classes] = subgroup
        return 0

    cdef int _normalise(self, int place) except -1 nogil:
        """Enlarges the span from a representative to its normaliser, by Schreier's lemma."""
        cdef int subgroup = self.starts[place + 1], i, there, back
        cdef int order = self.group.order // (subgroup - self.starts[place])
        cdef int* entry
        while self.span.count < order and subgroup > self.starts[place]:
            subgroup -= 1
            entry = record(&self.records, subgroup)
            for i in range(self.rank):
                there = times(self.group, entry[CARRIER], self.generators[i])
                back = self.group.inverse[record(&self.records, entry[ACTION + i])[CARRIER]]
                if not adjoin(self.group, self.span, times(self.group, there, back), NULL, self.stop):
                    self._give_up()
        return 0

    cdef int _extend(self, int place) except -1 nogil:
        """Enters each subgroup that has the representative normal of prime index, then the perfect ones."""
        cdef numbering_t* group = self.group
        cdef span_t* span = self.span
        cdef int subgroup = self.starts[place], count = 0, end = group.order, i, j, element
        cdef bint is_normal = self.starts[place + 1] == subgroup + 1, is_in_residual = True
        cdef unsigned int key = record(&self.records, subgroup)[KEY], larger
        if not load(group, span, &self.records, subgroup, self.stop):
            self._give_up()
        cdef int order = span.count, rank = span.rank
        if not is_normal:
            self._normalise(place)
            end = span.count
            shrink(span, order, rank)
        for i in range(1 if is_normal else order, end):
            element = i if is_normal else span.elements[i]
            if group.leader[element] == element and span.inside[group.power[element]] > span.inside[element]:
                self.candidates[count] = element
                count += 1
        self.work += end
        self.stamp += 1
        for i in range(count):
            element = self.candidates[i]
            if self.stamps[element] == self.stamp:
                continue
            if not adjoin(group, span, element, NULL, self.stop):
                self._give_up()
            for j in range(order, span.count):
                self.stamps[span.elements[j]] = self.stamp
            larger = key + self._key(order)
            if self._find(larger, span.count, span.inside) < 0:
                self._enter(larger, subgroup, element)
            shrink(span, order, rank)
        for i in range(rank):
            is_in_residual &= self.in_residual[span.generators[i]]
        if is_in_residual and order % 4 == 0:
            self._extend_to_perfect(subgroup, key)
        return 0

    cdef int _extend_to_perfect(self, int subgroup, unsigned int key) except -1 nogil:
        """The span is M. A group that holds an element tried before is known, or M is not maximal in it."""
        cdef span_t* span = self.span
        cdef int order = span.count, rank = span.rank, i, element
        cdef unsigned int larger
        cdef veto_t veto
        veto.stamps, veto.stamp = self.stamps, self.stamp
        for i in range(self.even_count):
            element = self.evens[i]
            if span.inside[self.group.power[element]] <= span.inside[element]:
                continue
            veto.most = self.residual_order // LEAST_INDEX if self.has_residual else self.residual_order
            if adjoin(self.group, span, element, &veto, self.stop):
                larger = key + self._key(order)
                if self._find(larger, span.count, span.inside) < 0:
                    self._enter(larger, subgroup, element)
                self.has_residual |= span.count == self.residual_order
            elif stopped(self.stop):
                self._give_up()
            self.work += span.count - order + 1
            self.stamps[element] = self.stamp
            shrink(span, order, rank)
        return 0

    def advance(self, Py_ssize_t work, progress):
        self._watch(progress)
        self.work = 0
        try:
            with nogil:
                while self.extended < self.classes and self.work < work:
                    self._extend(self.extended)
                    self.extended += 1
        finally:
            self._drop_unfinished()

    def orders_and_sizes(self, int start):
        cdef int i
        return [
            (self.orders[i], self.starts[i + 1] - self.starts[i]) for i in range(max(start, 0), self.classes)
        ]

    def representative(self, int place):
        if not 0 <= place < self.classes:
            raise IndexError("there is no such class")
        cdef int subgroup = self.starts[place]
        generators = []
        while subgroup:
            generators.append(record(&self.records, subgroup)[LAST])
            subgroup = record(&self.records, subgroup)[PARENT]
        return generators

    def normaliser(self, int place, progress):
        self.numbered.generate(self.representative(place), progress)
        self._watch(progress)
        with nogil:
            self._normalise(place)
        return [self.span.generators[i] for i in range(self.span.rank)]

    def locate(self, generators, progress):
        self.numbered.generate(generators, progress)
        cdef int subgroup = self._find(self._key(1), self.span.count, self.span.inside)
        if subgroup < 0:
            return None
        return record(&self.records, subgroup)[CLASS], record(&self.records, subgroup)[CARRIER]
