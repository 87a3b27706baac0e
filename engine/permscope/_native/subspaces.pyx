"""The orbits of a matrix group on subspaces of one dimension, each known by its reduced echelon form."""

from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcmp
from numpy import empty, full, int32, int64

from permscope._native.common cimport address_of, checked, copy_row, flag_of, own, stopped


cdef int reciprocal(int value, int prime) noexcept nogil:
    cdef int other = prime, factor = 1, other_factor = 0, quotient
    while value > 1:
        quotient = other // value
        value, other = other - quotient * value, value
        factor, other_factor = other_factor - quotient * factor, factor
    return factor if factor > 0 else factor + prime


cdef class SubspaceOrbits:
    cdef readonly int count
    cdef int rank, d, area, prime, generators, room, most
    cdef uint64_t mask
    cdef int* matrices
    cdef int* points  # with a spare place after the last, where an image is worked out
    cdef int* slots   # a hash table of the points' numbers
    cdef int64_t* sums
    cdef object _matrices, _points, _slots, _sums

    def __cinit__(self, matrices, int prime, int rank, int most):
        self.generators, self.d = len(matrices), matrices.shape[1]
        self.prime, self.rank, self.area, self.most = prime, rank, rank * self.d, most
        if rank < 0:
            raise ValueError("a negative dimension")
        self._matrices, self._sums = matrices.copy(), empty(self.d + 1, int64)
        self.matrices = checked(self._matrices, <Py_ssize_t> self.generators * self.d * self.d, 0, prime)
        self.sums = <int64_t*> address_of(self._sums)
        self.make_room(2 * self.generators + 16)

    cdef inline int* point(self, int number) noexcept nogil:
        return self.points + <Py_ssize_t> number * self.area

    cdef int make_room(self, int room) except -1:
        cdef int number
        cdef Py_ssize_t size = 32
        while size < 2 * <Py_ssize_t> room:
            size *= 2
        points, self._slots = empty((room + 1, self.area), int32), full(size, -1, int32)
        if self.count:
            points[: self.count] = self._points[: self.count]
        self._points, self.room, self.mask = points, room, size - 1
        self.points, self.slots = own(points), own(self._slots)
        with nogil:
            for number in range(self.count):
                self.slot_of(self.point(number))[0] = number
        return 0

    cdef int* slot_of(self, const int* point) noexcept nogil:
        cdef uint64_t at = 0
        cdef int i
        for i in range(self.area):
            at = (at + point[i] + 1) * 0x9E3779B97F4A7C15ULL
        at = (at >> 32) & self.mask
        while self.slots[at] >= 0 and memcmp(self.point(self.slots[at]), point, self.area * sizeof(int)):
            at = (at + 1) & self.mask
        return self.slots + at

    cdef void keep_spare(self) noexcept nogil:
        cdef int* slot = self.slot_of(self.point(self.count))
        if slot[0] < 0:
            slot[0] = self.count
            self.count += 1

    cdef inline int reduced(self, int64_t value) noexcept nogil:
        if self.prime == 2:
            return value & 1
        if value >> 32:
            return value % self.prime
        return <unsigned int> value % <unsigned int> self.prime

    cdef void move_to_spare(self, int number, int generator) noexcept nogil:
        cdef int d = self.d, i, j, k
        cdef int* out = self.point(self.count)
        cdef const int* basis = self.point(number)
        cdef const int* matrix = self.matrices + <Py_ssize_t> generator * d * d
        cdef int64_t* sums = self.sums
        cdef int64_t factor
        for i in range(self.rank):
            for j in range(d):
                sums[j] = 0
            for k in range(d):
                factor = basis[i * d + k]
                if factor:
                    for j in range(d):
                        sums[j] += factor * matrix[k * d + j]
            for j in range(d):
                out[i * d + j] = self.reduced(sums[j])
        self.to_echelon_form(out)

    cdef void to_echelon_form(self, int* basis) noexcept nogil:
        cdef int d = self.d, done = 0, column, i, j
        cdef int* row
        cdef int64_t factor
        for column in range(d):
            i = done
            while i < self.rank and not basis[i * d + column]:
                i += 1
            if i == self.rank:
                continue
            row = basis + done * d
            if i != done:
                for j in range(column, d):
                    row[j], basis[i * d + j] = basis[i * d + j], row[j]
            if row[column] != 1:
                factor = reciprocal(row[column], self.prime)
                for j in range(column, d):
                    row[j] = self.reduced(factor * row[j])
            for i in range(self.rank):
                if i != done and basis[i * d + column]:
                    factor = self.prime - basis[i * d + column]
                    for j in range(column, d):
                        basis[i * d + j] = self.reduced(basis[i * d + j] + factor * row[j])
            done += 1

    cdef int close(self, int done, progress) except -1:
        """Adds the images of the points from `done` on, unless they become too many."""
        cdef const int* stop = flag_of(progress)
        cdef int generator
        while done < self.count <= self.most:
            if self.count + self.generators >= self.room:
                progress.require_memory(<int64_t> self.room * (12 * self.area + 32), "Comparing subgroups")
                self.make_room(2 * self.room)
            with nogil:
                while done < self.count < self.room - self.generators and not stopped(stop):
                    for generator in range(self.generators):
                        self.move_to_spare(done, generator)
                        self.keep_spare()
                    done += 1
            progress.check()
        return 0

    def new_orbits(self, bases, progress):
        cdef Py_ssize_t given = len(bases), place
        cdef const int* start = checked(bases, given * self.area, 0, self.prime)
        cdef int before
        found = []
        for place in range(given):
            if self.count > self.most:
                return None
            if self.count == self.room:
                self.make_room(2 * self.room)
            before = self.count
            copy_row(self.point(before), start + place * self.area, self.area)
            self.to_echelon_form(self.point(before))
            self.keep_spare()
            if self.count > before:
                self.close(before, progress)
                found.append((place, self.count - before))
        return None if self.count > self.most else found

    def action(self, progress):
        cdef const int* stop = flag_of(progress)
        cdef int generator, number
        result = empty((self.generators, self.count), int32)
        cdef int* images = own(result)
        with nogil:
            for generator in range(self.generators):
                for number in range(self.count):
                    if stopped(stop):
                        break
                    self.move_to_spare(number, generator)
                    images[<Py_ssize_t> generator * self.count + number] = self.slot_of(self.point(self.count))[0]
        progress.check()
        return result
