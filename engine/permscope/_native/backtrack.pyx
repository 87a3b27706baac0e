"""Depth-first search through a group's base images, pruned by colour refinement.

At depth d the elements still in question are a coset G⁽ᵈ⁾t. The points are coloured twice: on the left by
what is known of the base points, on the right by what is known of their images. Every solution takes left
colours to right colours, so a node whose two colourings have different sums is dead. Colours are hashes: a
collision can keep a dead node, but it never loses a solution, and each leaf is tested exactly.
"""

from libc.stdint cimport uint64_t
from libc.string cimport memcpy, memset
from numpy import empty, int32, uint64, zeros

from permscope._native.common cimport (
    address_of, checked, checked_rows, copy_row, flag_of, invert, own, set_identity, stopped
)
from permscope._native.level cimport Level, level_t, strip


cdef struct facts_t:
    int* rows[3]  # colourings, permutations, partitions
    int count[3]

cdef enum:
    COLOURINGS, PERMUTATIONS, PARTITIONS

cdef enum:
    EXHAUSTED, LEAF, ASK


cdef inline uint64_t mixed(uint64_t colour, uint64_t news) noexcept nogil:
    cdef uint64_t z = colour * 0x9E3779B97F4A7C15ULL + news + 1
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9ULL
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBULL
    return z ^ (z >> 31)


cdef int read_facts(facts_t* out, facts, int n) except -1:
    cdef int kind
    for kind in range(3):
        out.count[kind] = 0 if facts is None else len(facts[kind])
        if out.count[kind]:
            out.rows[kind] = checked_rows(facts[kind], n)
    return 0


cdef class Tree:
    cdef readonly long long nodes
    cdef Py_ssize_t n
    cdef int height, groups, depth, slots
    cdef level_t** levels      # [group][depth], NULL where the group fixes the base point already
    cdef int* orbits           # [group][depth][point]: names the orbits of the stabiliser
    cdef int* back             # [group][depth][point]: t⁻¹
    cdef uint64_t* left        # [depth][point]
    cdef uint64_t* right
    cdef uint64_t* spare       # `slots` entries
    cdef facts_t* left_facts   # [depth]: what becomes known there
    cdef facts_t* right_facts
    cdef int* rounds           # [depth], like the next four
    cdef int* asks
    cdef int* image
    cdef int* remaining
    cdef uint64_t* total
    cdef int* after
    cdef int* symmetric
    cdef list _kept

    def __cinit__(self, levels, orbits, facts, progress):
        cdef int group, depth
        cdef Level level
        cdef const int* stop = flag_of(progress)
        self.groups, self.height, self.n = len(levels), len(facts) - 1, orbits.shape[2]
        cdef Py_ssize_t rows = self.height + 1, n = self.n
        self._kept = [levels, orbits, facts]
        self.orbits = checked(orbits, self.groups * rows * n, 0, n)
        self.levels = <level_t**> self._memory(self.groups * rows * sizeof(void*))
        for group in range(self.groups):
            for depth in range(self.height):
                level = levels[group][depth]
                if level is None and group == 0 or level is not None and level.c.degree != n:
                    raise ValueError("the levels do not fit")
                self.levels[group * rows + depth] = NULL if level is None else &level.c
        self.slots = 2
        while self.slots < 2 * n:
            self.slots *= 2
        self.back = <int*> self._memory(4 * self.groups * rows * n)
        self.left = <uint64_t*> self._memory(8 * (2 * rows * n + rows + self.slots))
        self.right, self.total = self.left + rows * n, self.left + 2 * rows * n
        self.spare = self.total + rows
        self.left_facts = <facts_t*> self._memory(2 * rows * sizeof(facts_t))
        self.right_facts = self.left_facts + rows
        self.rounds = <int*> self._memory(4 * 4 * rows)
        self.asks, self.image, self.remaining = self.rounds + rows, self.rounds + 2 * rows, self.rounds + 3 * rows
        for depth in range(rows):
            read_facts(self.left_facts + depth, facts[depth], n)
            self.asks[depth] = facts[depth] is not None
        with nogil:
            for depth in range(rows):
                self.colour_left(depth, stop)
        progress.check()

    cdef void* _memory(self, Py_ssize_t size) except NULL:
        self._kept.append(zeros(size // 8 + 1, uint64))
        return address_of(self._kept[len(self._kept) - 1])

    cdef inline int* at(self, int* rows, int group, int depth) noexcept nogil:
        return rows + (group * (self.height + 1) + depth) * self.n

    cdef void start_at(self, int depth) noexcept nogil:
        cdef int group
        for group in range(self.groups):
            set_identity(self.at(self.back, group, depth), self.n)

    cdef void inherit(self, uint64_t* colours, const facts_t* facts, int depth) noexcept nogil:
        """The colours of the parent, split by the stabilisers' orbits and the new colourings."""
        cdef Py_ssize_t n = self.n, i, j
        cdef uint64_t* colour = colours + depth * n
        cdef int* orbit
        cdef int* back
        if depth:
            memcpy(colour, colour - n, 8 * n)
        else:
            memset(colour, 0, 8 * n)
        for j in range(self.groups):
            orbit, back = self.at(self.orbits, j, depth), self.at(self.back, j, depth)
            for i in range(n):
                colour[i] = mixed(colour[i], orbit[back[i]])
        for j in range(facts[depth].count[COLOURINGS]):
            for i in range(n):
                colour[i] = mixed(colour[i], facts[depth].rows[COLOURINGS][j * n + i])

    cdef void spread(self, uint64_t* colour, const facts_t* facts, int depth, const int* stop) noexcept nogil:
        """Each point learns the colour of its image under each permutation, and those of its classes."""
        cdef Py_ssize_t n = self.n, i, j, d
        cdef uint64_t* other = self.spare
        cdef int* row
        for d in range(depth + 1):
            for j in range(facts[d].count[PERMUTATIONS]):
                if stopped(stop):
                    return
                row = facts[d].rows[PERMUTATIONS] + j * n
                memcpy(other, colour, 8 * n)
                for i in range(n):
                    colour[i] = mixed(other[i], other[row[i]])
            for j in range(facts[d].count[PARTITIONS]):
                row = facts[d].rows[PARTITIONS] + j * n
                memset(other, 0, 8 * n)
                for i in range(n):
                    other[row[i]] += colour[i]
                for i in range(n):
                    colour[i] = mixed(colour[i], other[row[i]])

    cdef uint64_t sum_of(self, const uint64_t* colour) noexcept nogil:
        cdef uint64_t total = 0
        cdef Py_ssize_t i
        for i in range(self.n):
            total += colour[i]
        return total

    cdef int distinct(self, const uint64_t* colour) noexcept nogil:
        cdef int count = 0, i, slot
        memset(self.spare, 0, 8 * <size_t> self.slots)
        for i in range(self.n):
            slot = colour[i] & (self.slots - 1)
            while self.spare[slot] and self.spare[slot] != colour[i]:
                slot = (slot + 1) & (self.slots - 1)
            count += not self.spare[slot]
            self.spare[slot] = colour[i]
        return count

    cdef void colour_left(self, int depth, const int* stop) noexcept nogil:
        """Spreads until no colour splits. The right side will take as many rounds."""
        cdef uint64_t* colour = self.left + depth * self.n
        cdef int before = -1, now
        self.start_at(depth)
        self.inherit(self.left, self.left_facts, depth)
        now = self.distinct(colour)
        while now > before and not stopped(stop):
            self.spread(colour, self.left_facts, depth, stop)
            self.rounds[depth] += 1
            before, now = now, self.distinct(colour)
        self.total[depth] = self.sum_of(colour)

    cdef inline bint is_candidate(self, int depth, int point) noexcept nogil:
        cdef int group, source, base_point = self.levels[depth].point
        cdef level_t* level
        if self.right[depth * self.n + point] != self.left[depth * self.n + base_point]:
            return False
        for group in range(self.groups):
            level, source = self.levels[group * (self.height + 1) + depth], self.at(self.back, group, depth)[point]
            if source != base_point and (level == NULL or level.place[source] < 0):
                return False
        return depth + 1 < self.height or self.passes_probe(depth, point)

    cdef bint passes_probe(self, int depth, int point) noexcept nogil:
        """Whether the leaf takes the first permutation to its counterpart on two points. That needs no row."""
        cdef level_t* level = self.levels[depth]
        cdef int* back = self.at(self.back, 0, depth)
        cdef int[4] images
        cdef int i, probe
        if not self.left_facts[0].count[PERMUTATIONS]:
            return True
        for i in range(2):
            probe = level.orbit[(level.size - 1) >> i]
            images[2 * i], images[2 * i + 1] = back[probe], back[self.right_facts[0].rows[PERMUTATIONS][probe]]
        strip(level, images, 4, back[point])
        cdef int* row = self.left_facts[0].rows[PERMUTATIONS]
        return row[images[0]] == images[1] and row[images[2]] == images[3]

    cdef void step(self, int point) noexcept nogil:
        """Goes down to the child where the base point has the image `point`."""
        cdef int group, depth = self.depth
        cdef int* back
        cdef level_t* level
        self.image[depth], self.depth, self.nodes = point, depth + 1, self.nodes + 1
        for group in range(self.groups):
            level, back = self.levels[group * (self.height + 1) + depth], self.at(self.back, group, depth + 1)
            copy_row(back, back - self.n, self.n)
            if level != NULL:
                strip(level, back, self.n, back[point])

    cdef bint survives(self, int top, const int* stop) noexcept nogil:
        """Colours the node just entered. If it lives, counts the candidates that are worth trying."""
        cdef int depth = self.depth, point, count = 0
        cdef uint64_t* colour = self.right + depth * self.n
        self.inherit(self.right, self.right_facts, depth)
        for point in range(self.rounds[depth]):
            self.spread(colour, self.right_facts, depth, stop)
        if self.sum_of(colour) != self.total[depth]:
            return False
        if depth < self.height:
            self.image[depth] = self.image[self.after[depth]] if top <= self.after[depth] < depth else -1
            for point in range(self.image[depth] + 1, self.n):
                count += self.is_candidate(depth, point)
            self.remaining[depth] = count - self.symmetric[depth] + 1
        return True

    cdef int run(self, int top, bint is_new, const int* stop) noexcept nogil:
        """Goes on from a node just entered, or from one given up, until Python is needed."""
        cdef int point
        while not stopped(stop):
            if not (is_new and self.survives(top, stop)):
                self.depth -= 1
            elif self.depth == self.height:
                return LEAF
            while self.depth >= top and self.remaining[self.depth] <= 0:
                self.depth -= 1
            if self.depth < top:
                break
            self.remaining[self.depth] -= 1
            point = self.image[self.depth] + 1
            while not self.is_candidate(self.depth, point):
                point += 1
            self.step(point)
            if self.asks[self.depth]:
                return ASK
            is_new = True
        return EXHAUSTED

    cdef void follow_identity(self, int depth) noexcept nogil:
        self.depth = depth
        self.start_at(depth)
        memcpy(self.right + depth * self.n, self.left + depth * self.n, 8 * self.n)
        memcpy(self.right_facts, self.left_facts, (self.height + 1) * sizeof(facts_t))

    def candidates(self, int depth):
        if not 0 <= depth < self.height:
            raise IndexError("no such level")
        self.follow_identity(depth)
        return [point for point in range(self.n) if self.is_candidate(depth, point)]

    def find(self, branch, counterpart, accept, after, symmetric, progress):
        cdef const int* stop = flag_of(progress)
        cdef int top = 0, state = ASK, kind
        cdef bint is_new
        self.after = checked(after, self.height, -1, self.height)
        self.symmetric = checked(symmetric, self.height, 1, self.n + 1)
        self.follow_identity(0)
        if branch is not None:
            top = branch[0] + 1
            if branch[1] not in range(self.n) or not 0 < top <= self.height:
                raise IndexError("no such branch")
            self.follow_identity(top - 1)
            if not self.is_candidate(top - 1, branch[1]):
                return None
            self.step(branch[1])
        answers = [None] * (self.height + 1)  # keeps the right side's rows alive
        while state != EXHAUSTED:
            is_new = state == ASK
            if state == LEAF or self.asks[self.depth]:
                row = empty(self.n, int32)
                invert(own(row), self.at(self.back, 0, self.depth), self.n)
                if state == LEAF and accept(row):
                    return row
                if state == ASK:
                    answers[self.depth] = counterpart(self.depth, row)
                    read_facts(self.right_facts + self.depth, answers[self.depth], self.n)
                    is_new = answers[self.depth] is not None
                    for kind in range(3):
                        is_new &= self.right_facts[self.depth].count[kind] == self.left_facts[self.depth].count[kind]
            with nogil:
                state = self.run(top, is_new, stop)
        progress.check()
        return None
