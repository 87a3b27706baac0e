"""Trying images of generators against a straight-line program: on rows, and through a numbered group."""

from numpy import empty, int32, zeros

from libc.limits cimport INT_MAX
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcmp

from permscope._native.common cimport (
    below, checked, checked_rows, copy_row, fill, flag_of, invert, multiply, own, set_identity, stopped
)
from permscope._native.numbered cimport NumberedGroup, adjoin, numbering_t, shrink, span_t, times

cdef enum:
    GIVEN, PRODUCT, INVERSE, EQUAL, PERIOD  # the kinds of step, as in `homomorphisms.program`

cdef enum:
    WORK = 1 << 21  # products between two returns to the caller


cdef const int* checked_steps(steps) except NULL:
    """Each step reads earlier ones only, and the first is given."""
    cdef const int* step = checked(steps, 3 * len(steps), 0, INT_MAX)
    cdef int i, kind
    if not len(steps) or step[0] != GIVEN:
        raise ValueError("a program starts with the identity")
    for i in range(len(steps)):
        kind = step[3 * i]
        if kind > PERIOD or kind != GIVEN and (step[3 * i + 1] >= i or kind != PERIOD and step[3 * i + 2] >= i):
            raise IndexError("a step reads a later one")
    return step


cdef bint has_period(const int* row, int n, int period, int* seen) noexcept nogil:
    cdef int start, point, length
    fill(seen, 0, n)
    for start in range(n):
        point, length = start, 0
        while not seen[point]:
            seen[point], point, length = 1, row[point], length + 1
        if length and period % length:
            return False
    return True


cdef class RowTrial:
    cdef const int* steps
    cdef int* rows
    cdef int count, degree
    cdef object _steps, _values

    def __init__(self, steps, int degree):
        self._steps = steps.copy()
        self.steps, self.count, self.degree = checked_steps(self._steps), len(steps), degree
        self._values = zeros((self.count + 1, degree), int32)  # the last row is scratch
        self.rows = own(self._values)
        set_identity(self.rows, degree)

    def values(self, steps):
        return self._values[:self.count].take(steps, axis=0)

    def passing(self, int start, int end, candidates, progress):
        if not 0 < start < end <= self.count:
            raise IndexError("no such steps")
        cdef const int* row = checked_rows(candidates, self.degree)
        cdef const int* stop = flag_of(progress)
        cdef Py_ssize_t i, n = self.degree, count = len(candidates)
        result = zeros(count, int32)
        cdef int* passes = own(result)
        with nogil:
            for i in range(count):
                copy_row(self.rows + start * n, row + i * n, n)
                passes[i] = self.run(start + 1, end, stop)
        progress.check()
        return result.nonzero()[0]

    cdef bint run(self, int start, int end, const int* stop) noexcept nogil:
        cdef Py_ssize_t i, n = self.degree
        cdef const int* step
        cdef int* left
        for i in range(start, end):
            if stopped(stop):
                return False
            step = self.steps + 3 * i
            if step[0] == GIVEN:
                continue
            left = self.rows + step[1] * n
            if step[0] == PRODUCT:
                multiply(self.rows + i * n, left, self.rows + step[2] * n, n)
            elif step[0] == INVERSE:
                invert(self.rows + i * n, left, n)
            elif step[0] == EQUAL:
                if memcmp(left, self.rows + step[2] * n, n * sizeof(int)):
                    return False
            elif not has_period(left, n, step[2], self.rows + self.count * n):
                return False
        return True


cdef struct stage_t:
    # The search for one generator's image.
    int start, end, normalises, pool_size
    const int* pool
    span_t* acting  # the centraliser of the earlier images
    span_t span     # holds it, unless it is that of the stage before
    int* marks      # `stamp` for each element of an orbit that has been met
    int stamp, place
    int anchor      # an image that passed, if only its coset is being searched; else -1


cdef class NumberedSearch:
    cdef const numbering_t* group
    cdef const int* steps
    cdef const int* outputs
    cdef stage_t* stages
    cdef int* values
    cdef int* queue
    cdef int depth, length, step_count, output_count
    cdef int64_t work
    cdef uint64_t seed
    cdef list _held

    def __init__(self, NumberedGroup group, generators, steps, levels, outputs, progress):
        cdef int i, order = group.c.order
        cdef stage_t* stage
        self._held = [group, steps.copy(), outputs.copy()]
        self.group, self.steps, self.step_count = &group.c, checked_steps(self._held[1]), len(steps)
        self.outputs, self.output_count = checked(self._held[2], len(outputs), 0, len(steps)), len(outputs)
        if not levels:
            raise ValueError("there must be a generator")
        self.length = len(levels)
        self.stages = <stage_t*> self.allocated(self.length * (sizeof(stage_t) // sizeof(int) + 1))
        self.values, self.queue = self.allocated(len(steps)), self.allocated(order)
        for i, (start, end, normalises, pool) in enumerate(levels):
            if not 0 < start < end <= len(steps):
                raise IndexError("no such steps")
            stage = self.stages + i
            stage.start, stage.end, stage.normalises, stage.pool_size = start, end, normalises, len(pool)
            self._held.append(pool)
            stage.pool, stage.marks = checked(pool, len(pool), 0, order), self.allocated(order)
            stage.span.elements, stage.span.inside = self.allocated(order), <char*> self.allocated(order // 4 + 1)
            stage.span.count = stage.span.inside[0] = 1
        cdef const int* given = checked(generators, len(generators), 0, order)
        cdef const int* stop = flag_of(progress)
        cdef int count = len(generators)
        with nogil:
            for i in range(count):
                if not adjoin(self.group, &self.stages.span, given[i], NULL, stop):
                    break
        progress.check()
        self.enter(0, &self.stages.span)

    cdef int* allocated(self, Py_ssize_t count) except NULL:
        self._held.append(zeros(count, int32))
        return own(self._held[len(self._held) - 1])

    @property
    def is_over(self):
        return self.depth < 0

    def advance(self, int most, progress):
        found = empty((most, 1 + self.output_count), int32)
        cdef int* out = own(found)
        cdef const int* stop = flag_of(progress)
        cdef int count = 0, size, i
        cdef stage_t* stage
        self.work = 0
        with nogil:
            while self.depth >= 0 and count < most and self.work < WORK and not stopped(stop):
                stage = self.stages + self.depth
                size = self.try_next(stage, stop)
                if size < 0:
                    self.depth -= 1
                elif size and self.depth + 1 < self.length:
                    self.enter(self.depth + 1, self.centraliser(stage, size, stop))
                elif size:
                    self.run(stage.end, self.step_count)
                    out[0] = self.group.order // (stage.acting.count // size)
                    for i in range(self.output_count):
                        out[i + 1] = self.values[self.outputs[i]]
                    out, count = out + 1 + self.output_count, count + 1
            if stopped(stop):
                self.depth = -1  # a centraliser may be half made
        progress.check()
        return found[:count]

    cdef void enter(self, int depth, span_t* acting) noexcept nogil:
        cdef stage_t* stage = self.stages + depth
        if stage.stamp == INT_MAX:
            fill(stage.marks, 0, self.group.order)
            stage.stamp = 0
        self.depth, stage.acting, stage.place, stage.anchor = depth, acting, 0, -1
        stage.stamp += 1

    cdef int try_next(self, stage_t* stage, const int* stop) noexcept nogil:
        """The size of the candidate's orbit if it is new and passes, else 0; -1 if none is left."""
        cdef int image
        if stage.place == (stage.pool_size if stage.anchor < 0 else stage.acting.count):
            return -1
        if stage.anchor < 0:
            image = stage.pool[stage.place]
        else:
            image = times(self.group, stage.acting.elements[stage.place], stage.anchor)
        stage.place, self.work = stage.place + 1, self.work + 1
        self.values[stage.start] = image
        if stage.marks[image] == stage.stamp or not self.run(stage.start + 1, stage.end):
            return 0
        if stage.normalises and stage.anchor < 0 and stage.acting.count < stage.pool_size - stage.place:
            stage.anchor, stage.place = image, 0
        return self.mark_orbit(stage, image, stop)

    cdef bint run(self, int start, int end) noexcept nogil:
        cdef int* values = self.values
        cdef const int* step
        cdef int i
        for i in range(start, end):
            step = self.steps + 3 * i
            self.work += 1
            if step[0] == PRODUCT:
                values[i] = times(self.group, values[step[1]], values[step[2]])
            elif step[0] == INVERSE:
                values[i] = self.group.inverse[values[step[1]]]
            elif step[0] == EQUAL:
                if values[step[1]] != values[step[2]]:
                    return False
            elif step[0] == PERIOD and step[2] % self.group.orders[values[step[1]]]:
                return False
        return True

    cdef int mark_orbit(self, stage_t* stage, int image, const int* stop) noexcept nogil:
        cdef int size = 1, done = 0, i, by, other
        self.queue[0], stage.marks[image] = image, stage.stamp
        while done < size and not stopped(stop):
            for i in range(stage.acting.rank):
                by = stage.acting.generators[i]
                other = times(self.group, times(self.group, self.group.inverse[by], self.queue[done]), by)
                if stage.marks[other] != stage.stamp:
                    self.queue[size], stage.marks[other] = other, stage.stamp
                    size += 1
            done += 1
        self.work += 2 * size * stage.acting.rank
        return size

    cdef span_t* centraliser(self, stage_t* stage, int size, const int* stop) noexcept nogil:
        """Random elements that commute with the image, until they reach the order that its orbit gives."""
        cdef span_t* span = &(stage + 1).span
        cdef int image = self.values[stage.start], order = stage.acting.count // size, element
        if size == 1:
            return stage.acting
        shrink(span, 1, 0)
        while span.count < order and not stopped(stop):
            element = stage.acting.elements[below(&self.seed, stage.acting.count)]
            if times(self.group, element, image) == times(self.group, image, element):
                adjoin(self.group, span, element, NULL, stop)
        self.work += order
        return span
