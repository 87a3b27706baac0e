"""Colours of a group's elements, refined as one element after another is marked.

A colour is a hash of what can be said of an element in terms of the product and the marked elements. So an
isomorphism that keeps the marks keeps all colours, and a collision can only make two colours one. The
arithmetic is on 32 and 64 bits, and is the same on every platform.
"""

from libc.stdint cimport uint64_t
from numpy import array, empty, int32, zeros

from permscope._native.cayley cimport (
    ElementGraph, commutator_row, flatten, graph_t, left_row, mixed, right_row, slots_for
)
from permscope._native.common cimport (
    below, checked, checked_rows, copy_row, fill, flag_of, own, set_identity, stopped, unite
)

ctypedef unsigned int colour_t

cdef enum:
    MOST_MARKS = 32    # each doubles the subgroup that they generate
    MOST_ROUNDS = 4    # after a mark
    INNER_SAMPLES = 3


cdef struct mark_t:
    # The rows x -> x g, x -> g x and x -> [x, g] of a marked element g.
    int* right
    int* left
    int* commutators


cdef struct structure_t:
    # Maps from the group to itself, and partitions of it, that every isomorphism keeps.
    int map_count, partition_count
    int* maps
    int* partitions


cdef class MarkedGroup:
    cdef graph_t* graph
    cdef structure_t structure
    cdef mark_t marks[MOST_MARKS]
    cdef colour_t* colours
    cdef int* elements     # of the subgroup that the marks generate, in an order that their products decide
    cdef int size
    cdef colour_t wanted   # the colour that the last mark had
    cdef uint64_t subgroup_hash
    cdef object _owners, _inner_orbits
    cdef readonly int depth, element
    cdef readonly uint64_t certificate

    @staticmethod
    def unmarked(ElementGraph graph not None, features, maps, partitions, progress):
        cdef MarkedGroup root = MarkedGroup.__new__(MarkedGroup)
        cdef int i, x, n = graph.c.order
        cdef int* feature = checked(features, len(features) * n, 0, 0x7FFFFFFF)
        held = zeros(n + 1, int32)
        root.graph, root.size, root._inner_orbits = &graph.c, 1, graph.classes
        root._owners = graph, maps, partitions, held
        root.elements = own(held)
        root.colours = <colour_t*> root.elements + 1
        root.structure.map_count, root.structure.maps = len(maps), checked_rows(maps, n)
        root.structure.partition_count = len(partitions)
        root.structure.partitions = checked_rows(partitions, n)
        for i in range(len(features)):
            for x in range(n):
                root.colours[x] = mixed(root.colours[x] + feature[<Py_ssize_t> i * n + x])
        root._refine(n, progress)
        return root

    @property
    def is_whole(self):
        return self.size == self._order()

    def marked(self, int element, bint thorough, MarkedGroup like, progress):
        cdef MarkedGroup child = MarkedGroup.__new__(MarkedGroup)
        cdef int n = self._order()
        if not 0 <= element < n or self.depth == MOST_MARKS:
            raise IndexError("there is no such element to mark")
        held, spare = empty((5, n), int32), empty(n, int32)
        cdef int* places = own(spare)
        cdef mark_t* mark = &child.marks[self.depth]
        child.graph, child.structure, child.marks = self.graph, self.structure, self.marks
        child.depth, child.element, child.wanted = self.depth + 1, element, self.colours[element]
        child._owners, child.elements = (self, held), own(held)
        mark.right, mark.left = child.elements + n, child.elements + 2 * n
        mark.commutators, child.colours = child.elements + 3 * n, <colour_t*> child.elements + 4 * n
        with nogil:
            left_row(self.graph, element, mark.left)
            right_row(self.graph, mark.left, mark.right)
            copy_row(child.elements, self.elements, self.size)
            child._close(self.size, self.colours, places)
        progress.check()
        if like is not None and (like.size != child.size or like.subgroup_hash != child.subgroup_hash):
            return None
        child.certificate = child.subgroup_hash
        if child.size < n:
            with nogil:
                commutator_row(self.graph, mark.right, mark.commutators)
                child._colour(self.colours, places)
            child._refine(MOST_ROUNDS if thorough else 0, progress)
        return child if like is None or like.certificate == child.certificate else None

    cdef int _order(self) except -1:
        if self.graph == NULL:
            raise TypeError("marking begins with MarkedGroup.unmarked")
        return self.graph.order

    cdef int _unfinished_order(self) except -1:
        if self.size == self._order():
            raise ValueError("the marks generate the group")
        return self.graph.order

    cdef void _close(self, int known, const colour_t* colours, int* places) noexcept nogil:
        """Lists the subgroup, and hashes its Cayley graph together with its colours."""
        cdef int done = 0, size = known, i, x, y
        cdef uint64_t hashed = 0
        fill(places, -1, self.graph.order)
        for i in range(known):
            places[self.elements[i]] = i
        while done < size:
            x = self.elements[done]
            for i in range(self.depth - 1 if done < known else 0, self.depth):
                y = self.marks[i].right[x]
                if places[y] < 0:
                    places[y], self.elements[size] = size, y
                    size += 1
                hashed = folded(hashed, places[y])
            hashed, done = folded(hashed, colours[x]), done + 1
        self.size, self.subgroup_hash = size, hashed

    cdef void _colour(self, const colour_t* before, int* places) noexcept nogil:
        cdef int x, n = self.graph.order
        cdef colour_t* singled = <colour_t*> places
        for x in range(n):
            singled[x] = before[x] + <colour_t> (places[x] + 1) * 0x9E3779B1U
        look_across(&self.marks[self.depth - 1], singled, self.colours, n)

    cdef int _refine(self, int rounds, progress) except -1:
        """A look across each mark. Then rounds that use all the structure, while they split a colour."""
        cdef const int* stop = flag_of(progress)
        cdef int i, x, n = self.graph.order, count = 0, before = -1
        cdef uint64_t total = self.subgroup_hash
        held = empty(n + (slots_for(n) if rounds else 0), int32)
        cdef colour_t* spare = <colour_t*> own(held)
        cdef colour_t* colours = self.colours
        with nogil:
            while not stopped(stop):
                for i in range(self.depth):
                    if not stopped(stop):
                        look_across(&self.marks[i], colours, spare, n)
                        copy_row(<int*> colours, <int*> spare, n)
                if rounds:
                    before, count = count, find_cells(colours, n, <int*> spare + n, <int*> spare)
                if not rounds or count == before or count == n:
                    break
                rounds -= 1
                for i in range(self.depth):
                    follow(self.marks[i].commutators, colours, spare, n, stop)
                for i in range(self.structure.partition_count):
                    pool(self.structure.partitions + <Py_ssize_t> i * n, colours, spare, n, stop)
                for i in range(self.structure.map_count):
                    follow(self.structure.maps + <Py_ssize_t> i * n, colours, spare, n, stop)
            for x in range(n):
                total += folded(folded(0, colours[x]), 0)
        progress.check()
        self.certificate = total
        return 0

    def inner_orbits(self):
        if self._inner_orbits is not None:
            return self._inner_orbits
        cdef int i, x, count = 0, n = self._unfinished_order()
        cdef uint64_t state = 0
        result, spare = empty(n, int32), empty((3, n), int32)
        cdef int* forest = own(result)
        cdef int* commuting = own(spare)
        cdef int* left = commuting + n
        cdef int* right = left + n
        with nogil:
            set_identity(forest, n)
            for x in range(n):
                i = 0
                while i < self.depth and not self.marks[i].commutators[x]:
                    i += 1
                if i == self.depth and self.graph.class_sizes[x] > 1:
                    commuting[count], count = x, count + 1
            for i in range(min(count, INNER_SAMPLES)):
                x = i if count <= INNER_SAMPLES else below(&state, count)
                left_row(self.graph, commuting[x], left)
                right_row(self.graph, left, right)
                for x in range(n):
                    unite(forest, left[x], right[x])
            flatten(forest, n)
        self._inner_orbits = result
        return result

    def choice(self, cosets):
        cdef int i, x, n = self._unfinished_order(), best = -1, doubt, least = 0
        cdef int* coset = checked(cosets, n, 0, n)
        cdef int* orbits = own(self.inner_orbits())
        cdef const int* orders = self.graph.orders
        spare = zeros(4 * n + slots_for(n), int32)
        cdef int* cells = own(spare)
        cdef int* sizes = cells + n
        cdef int* orbit_counts = sizes + n
        cdef int* reached = orbit_counts + n
        with nogil:
            find_cells(self.colours, n, reached + n, cells)
            for i in range(self.size):
                reached[coset[self.elements[i]]] = 1
            for x in range(n):
                sizes[cells[x]] += 1
                orbit_counts[cells[x]] += orbits[x] == x
            for x in range(n):
                if orbits[x] != x or reached[coset[x]]:
                    continue
                i = cells[x]
                doubt = min(orbit_counts[i], max(1, sizes[i] // self.graph.generator_counts[x]))
                if best < 0 or doubt < least or doubt == least and (
                    orders[x] > orders[best] or orders[x] == orders[best] and sizes[i] > sizes[cells[best]]
                ):
                    best, least = x, doubt
        return best

    def candidate(self, MarkedGroup like not None, orbits, settled):
        cdef int x, best = -1, n = self._unfinished_order()
        cdef colour_t salt = mixed(self.element + self.depth)
        cdef int* orbit = NULL
        cdef char* is_settled = NULL
        if settled:
            orbit, spare, given = checked(orbits, n, 0, n), zeros(n // 4 + 1, int32), array(settled, int32)
            is_settled = <char*> own(spare)
            checked(given, len(settled), 0, n)
            for x in settled:
                is_settled[orbit[x]] = 1
        for x in range(n):
            if self.colours[x] == like.wanted and (orbit == NULL or not is_settled[orbit[x]]):
                if best < 0 or mixed(x + salt) < mixed(best + salt):  # scattered images join orbits sooner
                    best = x
        return None if best < 0 else best

    def map_to(self, MarkedGroup other not None):
        cdef int i, x, differs = 0, n = self._order()
        if not self.size == n == other._order() == other.size or self.depth != other.depth:
            return None
        result = empty(n, int32)
        cdef int* image = own(result)
        with nogil:
            for i in range(n):
                image[self.elements[i]] = other.elements[i]
            for i in range(self.depth):
                for x in range(n):
                    differs |= image[self.marks[i].right[x]] ^ other.marks[i].right[image[x]]
        return None if differs else result


def joined_orbits(orbits, row):
    cdef int x, n = len(orbits)
    cdef int* orbit = checked(orbits, n, 0, n)
    cdef int* image = checked(row, n, 0, n)
    result = empty(n, int32)
    cdef int* forest = own(result)
    with nogil:
        for x in range(n):
            forest[x] = min(x, orbit[x])
        for x in range(n):
            unite(forest, x, image[x])
        flatten(forest, n)
    return result


cdef inline uint64_t folded(uint64_t hashed, colour_t value) noexcept nogil:
    hashed = (hashed + value + 1) * 0xBF58476D1CE4E5B9ULL
    return hashed ^ (hashed >> 29)


cdef void look_across(const mark_t* mark, const colour_t* colours, colour_t* out, int n) noexcept nogil:
    cdef int x
    for x in range(n):
        out[x] = mixed(
            colours[x]
            + colours[mark.right[x]] * 0xCC9E2D51U
            + colours[mark.left[x]] * 0x1B873593U
            + colours[mark.commutators[x]] * 0x27D4EB2FU
        )


cdef void follow(const int* image, colour_t* colours, colour_t* seen, int n, const int* stop) noexcept nogil:
    """Each element takes in the colour of its image, and the colours of its preimages."""
    cdef int x
    if stopped(stop):
        return
    for x in range(n):
        seen[x] = colours[image[x]] * 0xCC9E2D51U
    for x in range(n):
        seen[image[x]] += colours[x] * 0x1B873593U
    for x in range(n):
        colours[x] = mixed(colours[x] + seen[x])


cdef void pool(const int* part, colour_t* colours, colour_t* sums, int n, const int* stop) noexcept nogil:
    """Each element takes in the colours of its part."""
    cdef int x
    if stopped(stop):
        return
    fill(<int*> sums, 0, n)
    for x in range(n):
        sums[part[x]] += colours[x]
    for x in range(n):
        colours[x] = mixed(colours[x] + sums[part[x]] * 0x165667B2U)


cdef int find_cells(const colour_t* colours, int n, int* slots, int* cells) noexcept nogil:
    """Gives each element the least one of its colour, and returns the number of colours."""
    cdef int x, i, count = 0, mask = slots_for(n) - 1
    fill(slots, -1, mask + 1)
    for x in range(n):
        i = colours[x] & mask
        while slots[i] >= 0 and colours[slots[i]] != colours[x]:
            i = (i + 1) & mask
        if slots[i] < 0:
            slots[i], count = x, count + 1
        cells[x] = slots[i]
    return count
