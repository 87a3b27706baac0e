"""The elements g of a group with x·g = g·y, for members x and y, on a base that follows the cycles of x.

Once the image of a cycle's first point is chosen, the others are *forced*. The part of g that is chosen so
far is held as a word in the labels, so a forced step costs a few look-ups, whatever the degree. Before a
free choice y is conjugated back by that word, and its pairs (p, pʸ) must then lie in the stabiliser's orbits
on pairs as those of x do. The marks that record this are hashes: a collision can keep a dead node, but it
never loses a solution. Two members that agree on a base are equal, so the test at a leaf is exact.
"""

from libc.stdint cimport int64_t, uint32_t, uint64_t
from numpy import empty, int32, int64, intp, zeros

from permscope._native.common cimport (
    address_of, checked, checked_rows, copy_row, fill, find, flag_of, multiply, own, set_identity, stopped,
    unite
)
from permscope._native.level cimport label, level_t
from permscope._native.table cimport Table

cdef enum:
    TESTS = 3  # points at which a new node is tried before anything dearer

cdef enum:
    GAVE_UP = -1
    NONE = 0
    FOUND = 1


cdef inline uint32_t blend(uint32_t first, uint32_t second) noexcept nogil:
    cdef uint64_t z = ((<uint64_t> first << 32 | second) + 1) * 0x9E3779B97F4A7C15ULL
    return ((z ^ (z >> 29)) * 0xBF58476D1CE4E5B9ULL) >> 32


cdef inline int list_cycle(const int* row, int start, int* seen, int* cycle) noexcept nogil:
    cdef int length = 0
    while not seen[start]:
        seen[start], cycle[length] = 1, start
        start = row[start]
        length += 1
    return length


def cycle_keys(rows, roots):
    cdef Py_ssize_t count = len(rows), n = len(roots), j
    cdef int* start = checked_rows(rows, n)
    cdef int* root = checked(roots, n, 0, n)
    cdef int point
    keys, scratch = zeros(count, int64), empty(2 * n, int32)
    cdef int64_t* key = <int64_t*> address_of(keys)
    cdef int* seen = own(scratch)
    with nogil:
        for j in range(count):
            fill(seen, 0, n)
            for point in range(n):
                if not seen[point]:
                    key[j] += blend(list_cycle(start + j * n, point, seen, seen + n), root[point])
    return keys.tolist()


def small_power(row, int exponent):
    cdef int n = len(row), point, length, i, j
    cdef int* image = checked(row, n, 0, n)
    if exponent < 0:
        raise ValueError("the exponent is negative")
    result, scratch = empty(n, int32), zeros(2 * n, int32)
    cdef int* out = own(result)
    cdef int* seen = own(scratch)
    cdef int* cycle = seen + n
    with nogil:
        for point in range(n):
            if not seen[point]:
                length = list_cycle(image, point, seen, cycle)
                j = exponent % length
                for i in range(length):
                    out[cycle[i]] = cycle[j]
                    j = j + 1 if j + 1 < length else 0
    return result


cdef struct view_t:
    # y and its marks, conjugated back by the first `start` letters of the word
    int* row
    int* marks
    int start


cdef class CycleTree:
    cdef Py_ssize_t n
    cdef int height, letters
    cdef level_t** levels
    cdef int* x
    cdef int* marks          # [depth][point]: those of x
    cdef int* orbits         # [depth][point]: the roots of the stabiliser's orbits, down to the trivial group
    cdef int* views          # [depth]: a row, marks and candidates
    cdef int* spare          # three rows
    cdef int** word          # the inverse of what is chosen, each letter followed by its own inverse
    cdef int* forced_by      # [depth], like the next four: the point that x takes to the base point, or -1
    cdef int* symmetric      # a solution brings so many with other images of the base point
    cdef int* is_short       # whether so few elements are left that trying them all is cheaper than a view
    cdef int* total          # of all marks
    cdef int* tests          # `TESTS` points each, or -1
    cdef int64_t budget
    cdef const int* stop
    cdef object _kept, _order

    def __cinit__(self, Table table not None, row):
        cdef Py_ssize_t n = table.degree, height = table.length
        cdef int depth, longest = 1
        if not height:
            raise ValueError("the group is trivial")
        self.n, self.height, self.levels, self._order = n, height, table.c, table.order
        self.x = checked(row, n, 0, n)
        for depth in range(height):
            longest += table.c[depth].depth
        memory, word = empty((5 * height + 4) * n + (4 + TESTS) * height, int32), empty(2 * longest, intp)
        self._kept = table, row, memory, word
        self.word, self.spare = <int**> address_of(word), own(memory)
        self.marks = self.spare + 3 * n
        self.orbits = self.marks + height * n
        self.views = self.orbits + (height + 1) * n
        self.forced_by = self.views + 3 * height * n
        self.symmetric, self.is_short = self.forced_by + height, self.forced_by + 2 * height
        self.total, self.tests = self.forced_by + 3 * height, self.forced_by + 4 * height
        with nogil:
            self.find_orbits()
            self.plan_levels()
            fill(self.marks, 0, n)
            for depth in range(height):
                if depth:
                    copy_row(self.marks + depth * n, self.marks + (depth - 1) * n, n)
                if not depth or self.forced_by[depth] < 0 and not self.is_short[depth]:
                    self.total[depth] = self.refine(depth, self.x, self.marks + depth * n)

    cdef void find_orbits(self) noexcept nogil:
        cdef int depth, j, point
        cdef int* parent
        cdef int* step
        set_identity(self.orbits + self.height * self.n, self.n)
        for depth in range(self.height - 1, -1, -1):
            parent = self.orbits + depth * self.n
            copy_row(parent, parent + self.n, self.n)
            for j in range(self.levels[depth].count):
                step = label(self.levels[depth], 2 * j)
                for point in range(self.n):
                    if parent[point] != parent[step[point]]:
                        unite(parent, point, step[point])
            for point in range(self.n):
                parent[point] = parent[parent[point]]

    cdef void plan_levels(self) noexcept nogil:
        cdef int depth, point, j, image
        cdef int64_t rest = 1
        cdef int* known = self.spare  # how many levels settle the point's image
        cdef int* roots
        fill(known, 0, self.n)
        for depth in range(self.height):
            roots = self.orbits + depth * self.n
            for point in range(self.n):
                if roots[point] != point:
                    known[point] = known[roots[point]] = depth + 1
        fill(self.forced_by, -1, self.height)
        fill(self.symmetric, 1, self.height)
        fill(self.tests, -1, TESTS * self.height)
        for point in range(self.n):
            image = self.x[point]
            depth = max(known[point], known[image]) - 1
            if depth < 0:
                continue
            if image == self.levels[depth].point and known[point] <= depth:
                self.forced_by[depth] = point
                continue
            for j in range(TESTS):
                if self.tests[TESTS * depth + j] < 0:
                    self.tests[TESTS * depth + j] = point
                    break
        for depth in range(self.height - 1, -1, -1):
            if self.forced_by[depth] < 0:
                rest = min(rest * self.levels[depth].size, <int64_t> self.n)
            self.is_short[depth] = 4 * rest < self.n

    cdef inline uint32_t pair_mark(self, int depth, int point, int image) noexcept nogil:
        """Names the pair's orbit if `point` is in the basic orbit, and otherwise that of each point."""
        cdef level_t* level = self.levels[depth]
        cdef int* roots = self.orbits + depth * self.n
        cdef int* step
        if level.place[point] < 0:
            return blend(roots[point] + 1, roots[image])
        while point != level.point:
            step = label(level, level.edge[level.place[point]])
            point, image = step[point], step[image]
        return blend(0, roots[self.n + image])

    cdef int refine(self, int depth, const int* row, int* marks) noexcept nogil:
        """Each point learns of its pair, and of its whole cycle. Returns the sum of the marks."""
        cdef int* seen = self.spare
        cdef int* cycle = seen + self.n
        cdef int start, length, i
        cdef uint32_t total = 0, around, pair = 0
        fill(seen, 0, self.n)
        for start in range(self.n):
            if seen[start]:
                continue
            length, around = list_cycle(row, start, seen, cycle), 0
            for i in range(length):
                if depth or not i:  # the row is in the whole group, so there a cycle's pairs are all alike
                    pair = self.pair_mark(depth, cycle[i], row[cycle[i]])
                marks[cycle[i]] = blend(marks[cycle[i]], pair)
                around += marks[cycle[i]]
            for i in range(length):
                marks[cycle[i]] = blend(marks[cycle[i]], around)
                total += marks[cycle[i]]
        return total

    cdef inline int forwards(self, int point, int start) noexcept nogil:
        cdef int i
        for i in range(self.letters - 1, start - 1, -1):
            point = self.word[2 * i + 1][point]
        return point

    cdef inline bint commutes_at(self, int point, const view_t* view) noexcept nogil:
        return self.forwards(self.x[point], view.start) == view.row[self.forwards(point, view.start)]

    cdef void spell(self, int* out, int start) noexcept nogil:
        cdef int i
        set_identity(out, self.n)
        for i in range(start, self.letters):
            multiply(out, out, self.word[2 * i], self.n)

    cdef int choose(self, int depth, int point, const view_t* view) noexcept nogil:
        """Tries one point of the basic orbit. A solution stays in the word."""
        cdef level_t* level = self.levels[depth]
        cdef int before = self.letters, j, row, outcome = FOUND
        while point != level.point:
            row = level.edge[level.place[point]]
            self.word[2 * self.letters] = label(level, row)
            self.word[2 * self.letters + 1] = label(level, row ^ 1)
            self.letters += 1
            point = label(level, row)[point]
        self.budget -= 8 + 4 * (self.letters - view.start)
        if self.budget < 0 or stopped(self.stop):
            return GAVE_UP
        for j in range(TESTS * depth, TESTS * depth + TESTS):
            if self.tests[j] >= 0 and not self.commutes_at(self.tests[j], view):
                self.letters = before
                return NONE
        if depth + 1 < self.height:
            outcome = self.search(depth + 1, view)
        else:
            for j in range(self.height):
                if not self.commutes_at(self.levels[j].point, view):
                    outcome = NONE
                    break
        if outcome == NONE:
            self.letters = before
        return outcome

    cdef int search(self, int depth, const view_t* view) noexcept nogil:
        cdef level_t* level = self.levels[depth]
        cdef int point, i, outcome = NONE
        cdef int* back = self.spare
        cdef view_t own_view
        if self.forced_by[depth] >= 0:
            point = view.row[self.forwards(self.forced_by[depth], view.start)]
            for i in range(view.start, self.letters):
                point = self.word[2 * i][point]
            return NONE if level.place[point] < 0 else self.choose(depth, point, view)
        if self.is_short[depth]:
            for i in range(level.size):
                outcome = self.choose(depth, level.orbit[i], view)
                if outcome != NONE:
                    break
            return outcome
        own_view.row, own_view.start = self.views + 3 * depth * self.n, self.letters
        own_view.marks = own_view.row + self.n
        self.budget -= self.n * (self.letters - view.start + 8 + 2 * level.depth)
        self.spell(back, view.start)
        for point in range(self.n):
            own_view.row[back[point]], own_view.marks[back[point]] = back[view.row[point]], view.marks[point]
        return self.branch(depth, &own_view)

    cdef int branch(self, int depth, const view_t* view) noexcept nogil:
        """Tries the candidates until too few are left. At the root a cycle of y stands or falls as one."""
        cdef level_t* level = self.levels[depth]
        cdef int* candidates = self.views + (3 * depth + 2) * self.n
        cdef int* failed = self.spare + 2 * self.n
        cdef int count = 0, left, i, point, outcome, wanted = self.marks[depth * self.n + level.point]
        if self.refine(depth, view.row, view.marks) != self.total[depth]:
            return NONE
        for i in range(level.size):
            candidates[count] = level.orbit[i]
            count += view.marks[level.orbit[i]] == wanted
        if not depth:
            fill(failed, 0, self.n)
        left = count
        for i in range(count):
            point = candidates[i]
            if left < self.symmetric[depth]:
                break
            if not depth and failed[point]:
                continue
            outcome = self.choose(depth, point, view)
            if outcome != NONE:
                return outcome
            left -= 1 if depth else list_cycle(view.row, point, failed, self.spare)
        return NONE

    def reaches(self, row, int64_t budget, progress):
        cdef view_t view
        cdef int outcome
        view.row, view.marks, view.start = checked(row, self.n, 0, self.n), self.views + self.n, 0
        self.budget, self.stop, self.letters = budget, flag_of(progress), 0
        with nogil:
            fill(view.marks, 0, self.n)
            outcome = self.branch(0, &view)
        progress.check()
        return None if outcome == GAVE_UP else outcome == FOUND

    cdef int complete_level(self, int depth, int* parent, int* rows, int count, int room) noexcept nogil:
        """One candidate from each orbit of what is found. Returns the number of rows by then."""
        cdef level_t* level = self.levels[depth]
        cdef int* failed = self.spare + 2 * self.n
        cdef int* row
        cdef int i, point, outcome
        cdef view_t view
        view.row, view.marks, view.start = self.x, self.marks + depth * self.n, 0
        fill(failed, 0, self.n)
        for i in range(1, level.size):
            point = level.orbit[i]
            if view.marks[point] != view.marks[level.point]:
                continue
            if failed[find(parent, point)] or find(parent, point) == find(parent, level.point):
                continue
            self.letters = 0
            outcome = self.choose(depth, point, &view)
            if outcome == GAVE_UP or count == room:
                return GAVE_UP
            if outcome == NONE:
                failed[find(parent, point)] = 1
                continue
            row = rows + count * self.n
            count += 1
            self.spell(row, 0)
            for point in range(self.n):
                unite(parent, point, row[point])
            for point in range(self.n):
                failed[find(parent, point)] |= failed[point]
        self.symmetric[depth] = 0
        for i in range(level.size):
            self.symmetric[depth] += find(parent, level.orbit[i]) == find(parent, level.point)
        return count

    def centraliser(self, int64_t budget, progress):
        cdef int depth, point, count = 1, room = self._order.bit_length() + 1
        rows, forest = empty((room, self.n), int32), empty(self.n, int32)
        cdef int* found = own(rows)
        cdef int* parent = own(forest)
        self.budget, self.stop = budget, flag_of(progress)
        with nogil:
            copy_row(found, self.x, self.n)
            set_identity(parent, self.n)
            for depth in range(self.height - 1, -1, -1):
                if not depth:
                    for point in range(self.n):
                        unite(parent, point, self.x[point])
                if self.forced_by[depth] < 0 and count != GAVE_UP:
                    count = self.complete_level(depth, parent, found, count, room)
        progress.check()
        if count == GAVE_UP:
            return None
        return rows[:count].copy(), [self.symmetric[depth] for depth in range(self.height)]
