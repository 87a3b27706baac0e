"""Many elements of a group in little memory: each is known by its base images, and by a path from a root."""

from libc.stdint cimport int32_t, uint64_t

import numpy as np

cdef enum:
    WORK = 65536  # images between two looks at the stop flag


cdef _checked(values, Py_ssize_t bound):
    array = np.ascontiguousarray(values, dtype=np.int32)
    if array.size and not 0 <= array.min() <= array.max() < bound:
        raise ValueError("a number is out of range")
    return array


cdef _inverses(rows):
    result = np.zeros_like(rows)
    np.put_along_axis(result, rows, np.arange(rows.shape[1], dtype=np.int32), axis=1)
    return result


cdef _longer(array, Py_ssize_t length):
    result = np.zeros((length, *array.shape[1:]), dtype=np.int32)
    result[: len(array)] = array
    return result


cdef class ElementTree:
    cdef readonly Py_ssize_t count
    cdef readonly object letters, base
    cdef Py_ssize_t degree, width, root_count
    cdef bint conjugating
    cdef object back, root_rows, key_rows, move_rows
    cdef int32_t[::1] parents, steps, slots  # a root's parent is -1, and its step is its place in root_rows
    cdef int32_t[:, ::1] key_view

    def __init__(self, letters, base, bint conjugating):
        self.degree, self.width, self.conjugating = letters.shape[1], len(base), conjugating
        self.letters, self.base = _checked(letters, self.degree), _checked(base, self.degree)
        if not self.width or not len(letters):
            raise ValueError("there must be a base point and a letter")
        self.back = _inverses(self.letters)
        self.root_rows = np.zeros((1, self.degree), dtype=np.int32)
        self.key_view = self.key_rows = np.zeros((0, self.width), dtype=np.int32)
        self.move_rows = np.zeros((0, len(letters)), dtype=np.int32)
        self.parents = self.steps = np.zeros(0, dtype=np.int32)
        self.slots = np.full(2, -1, dtype=np.int32)

    @property
    def roots(self):
        return self.root_rows[: self.root_count].copy()

    @property
    def keys(self):
        return self.key_rows[: self.count]

    @property
    def moves(self):
        return self.move_rows[: self.count].T.copy()

    cdef Py_ssize_t _slot(self, const int32_t* key) noexcept nogil:
        """Where the key is, or would go."""
        cdef uint64_t mixed = 0, mask = self.slots.shape[0] - 1
        cdef Py_ssize_t i, slot
        for i in range(self.width):
            mixed = (mixed + <uint64_t>key[i] + 1) * 0x9E3779B97F4A7C15ULL
            mixed ^= mixed >> 32
        slot = mixed & mask
        while self.slots[slot] >= 0:
            i = 0
            while i < self.width and self.key_view[self.slots[slot], i] == key[i]:
                i += 1
            if i == self.width:
                break
            slot = (slot + 1) & mask
        return slot

    cdef void _send(
        self, Py_ssize_t node, int32_t* points, Py_ssize_t length, const int32_t* letters,
        const int32_t* back, const int32_t* roots, int32_t* path,
    ) noexcept nogil:
        """Replaces the points by their images."""
        cdef Py_ssize_t depth = 0, i
        cdef const int32_t* row
        while self.parents[node] >= 0:
            path[depth] = self.steps[node]
            if self.conjugating:
                row = back + path[depth] * self.degree
                for i in range(length):
                    points[i] = row[points[i]]
            depth += 1
            node = self.parents[node]
        row = roots + self.steps[node] * self.degree
        while True:
            for i in range(length):
                points[i] = row[points[i]]
            if not depth:
                return
            depth -= 1
            row = letters + path[depth] * self.degree

    cdef _reserve(self, Py_ssize_t total, progress):
        cdef Py_ssize_t node
        if self.root_count == len(self.root_rows):
            progress.require_memory(8 * self.root_count * self.degree, "Listing elements")
            self.root_rows = _longer(self.root_rows, 2 * self.root_count)
        if total <= self.parents.shape[0]:
            return
        total = max(total, 3 * self.parents.shape[0] // 2)
        progress.require_memory(4 * total * (self.width + len(self.letters) + 7), "Listing elements")
        self.key_view = self.key_rows = _longer(self.key_rows, total)
        self.move_rows = _longer(self.move_rows, total)
        self.parents = _longer(np.asarray(self.parents), total)
        self.steps = _longer(np.asarray(self.steps), total)
        self.slots = np.full(2 << (<object>total).bit_length(), -1, dtype=np.int32)
        with nogil:
            for node in range(self.count):
                self.slots[self._slot(&self.key_view[node, 0])] = <int32_t>node

    cdef Py_ssize_t _enter(self, const int32_t* key, Py_ssize_t parent, Py_ssize_t step) noexcept nogil:
        """The element's number, or -1 if it is new and there is no room."""
        cdef Py_ssize_t slot = self._slot(key), i
        if self.slots[slot] < 0 and self.count < self.parents.shape[0]:
            for i in range(self.width):
                self.key_view[self.count, i] = key[i]
            self.parents[self.count], self.steps[self.count] = <int32_t>parent, <int32_t>step
            self.slots[slot] = <int32_t>self.count
            self.count += 1
        return self.slots[slot]

    def add(self, row, Py_ssize_t size, progress):
        row = _checked(row, self.degree)
        if not 0 < size < 2**30 - self.count:
            raise ValueError("the size is out of range")
        self._reserve(self.count + size, progress)
        self.root_rows[self.root_count] = row
        cdef Py_ssize_t start = self.count, node = self.count, width = self.width, end, letter, i, found = 0
        cdef const int32_t[:, ::1] letters = self.letters, back = self.back, roots = self.root_rows
        cdef const int32_t[::1] key = row[self.base], asked = self.back.take(self.base, axis=1).ravel()
        cdef int32_t[:, ::1] moves = self.move_rows
        cdef int32_t[::1] points = np.array(asked), path = np.empty(self.parents.shape[0], dtype=np.int32)
        self._enter(&key[0], -1, self.root_count)
        self.root_count += 1
        while node < self.count and found >= 0:
            progress.check()
            end = node + 1 + WORK // points.shape[0]
            with nogil:
                while node < self.count and node < end and found >= 0:
                    if self.conjugating:
                        for i in range(points.shape[0]):
                            points[i] = asked[i]
                        self._send(
                            node, &points[0], points.shape[0], &letters[0, 0], &back[0, 0], &roots[0, 0], &path[0]
                        )
                    for letter in range(letters.shape[0]):
                        for i in range(width):
                            points[letter * width + i] = letters[
                                letter, points[letter * width + i] if self.conjugating else self.key_view[node, i]
                            ]
                        found = self._enter(&points[letter * width], node, letter)
                        if found < 0:
                            break
                        moves[node, letter] = <int32_t>found
                    node += 1
        if found < 0 or self.count != start + size:
            raise ValueError("the orbit is not new, or has another size")

    def images(self, nodes, points, progress, letters=None, roots=None):
        cdef const int32_t[::1] wanted = _checked(nodes, self.count)
        points = _checked(points, self.degree)
        progress.require_memory(4 * wanted.shape[0] * len(points), "Listing elements")
        result = np.empty((wanted.shape[0], len(points)), dtype=np.int32)
        if not result.size:
            return result
        result[:] = points
        if letters is None:
            letters, inverses, roots = self.letters, self.back, self.root_rows
        else:
            letters, roots = _checked(letters, self.degree), _checked(roots, self.degree)
            if letters.shape != self.letters.shape or roots.shape != (self.root_count, self.degree):
                raise ValueError("there must be a row for each letter and each root")
            inverses = _inverses(letters) if self.conjugating else letters
        cdef const int32_t[:, ::1] forth = letters, back = inverses, starts = roots
        cdef int32_t[:, ::1] out = result
        cdef int32_t[::1] path = np.empty(self.count, dtype=np.int32)
        cdef Py_ssize_t i = 0, end
        while i < wanted.shape[0]:
            progress.check()
            end = min(wanted.shape[0], i + 1 + WORK // out.shape[1])
            with nogil:
                while i < end:
                    self._send(wanted[i], &out[i, 0], out.shape[1], &forth[0, 0], &back[0, 0], &starts[0, 0], &path[0])
                    i += 1
        return result

    def find(self, keys):
        cdef const int32_t[:, ::1] wanted = np.ascontiguousarray(keys, dtype=np.int32)
        if wanted.shape[1] != self.width:
            raise ValueError("a key has an image for each base point")
        result = np.empty(wanted.shape[0], dtype=np.int32)
        cdef int32_t[::1] out = result
        cdef Py_ssize_t i
        with nogil:
            for i in range(wanted.shape[0]):
                out[i] = self.slots[self._slot(&wanted[i, 0])]
        return result
