"""Between elements and vectors, in an elementary abelian section."""

from numpy import asarray, empty, int32, int64, negative, remainder, zeros

from permscope._native.common cimport (
    address_of, checked, checked_rows, fill, flag_of, invert, own, set_identity, stopped
)
from permscope._native.level cimport Level, label


cdef void number_blocks(
    const level_t* level, int given, int width, int prime, int* codes, int* points
) noexcept nogil:
    """A label of the bottom keeps a point's code, and each of the last `width` labels turns one digit."""
    cdef int found = 1, i = 0, j, image, code, weight, digit
    cdef int* queue = points
    fill(codes, -1, level.size)
    codes[0], queue[0] = 0, level.point
    while i < found:
        code, weight = codes[level.place[queue[i]]], 1
        for j in range(given):
            image = label(level, 2 * j)[queue[i]]
            if level.place[image] >= 0 and codes[level.place[image]] < 0:
                codes[level.place[image]], queue[found] = code, image
                found += 1
                if j >= given - width:
                    digit = code // weight % prime
                    codes[level.place[image]] += weight * ((digit + 1) % prime - digit)
            if j >= given - width:
                weight *= prime
        i += 1
    fill(points, level.point, level.size)
    for i in range(level.size - 1, -1, -1):
        codes[i] = max(codes[i], 0)
        points[codes[i]] = level.orbit[i]


cdef class SectionTable:
    def __cinit__(self, Table table not None, widths, int prime):
        cdef section_t* c = &self.c
        cdef int i, total = 0, given, start
        layout = empty((3, table.length), int32)
        layout[0], layout[1] = table.base, widths
        c.degree, c.prime, c.length, c.levels = table.degree, prime, table.length, table.c
        c.base = own(layout)
        c.widths, c.starts = c.base + c.length, c.base + 2 * c.length
        for i in range(c.length):
            if prime < 2 or not 0 <= c.widths[i] <= (<Level> table.levels[i]).given:
                raise ValueError("a level has too few labels")
            if c.levels[i].size % pow(<object> prime, <object> c.widths[i]):
                raise ValueError("the section is not elementary abelian")
            c.starts[i] = total
            total += c.levels[i].size
            c.dimension += c.widths[i]
        numbers = empty(2 * total, int32)
        c.codes = own(numbers)
        c.points = c.codes + total
        self.table, self._arrays = table, (layout, numbers)
        for i in range(c.length):
            given = (<Level> table.levels[i]).given
            start = c.starts[i]
            with nogil:
                number_blocks(c.levels[i], given, c.widths[i], prime, c.codes + start, c.points + start)

    def coordinates(self, rows, progress):
        cdef section_t* c = &self.c
        cdef Py_ssize_t count = len(rows), j = 0
        cdef int* start = checked_rows(rows, c.degree)
        cdef const int* stop = flag_of(progress)
        cdef int i
        result, scratch = zeros((count, c.dimension), int64), empty(c.length, int32)
        cdef uint64_t* vectors = <uint64_t*> address_of(result)
        cdef int* images = own(scratch)
        self.table.expect(count * c.length // max(c.degree, 1))
        with nogil:
            while j < count and not stopped(stop):
                for i in range(c.length):
                    images[i] = start[j * c.degree + c.base[i]]
                if not read_vector(c, images, vectors + j * c.dimension):
                    break
                j += 1
        progress.check()
        if j < count:
            raise ValueError("an element is outside the section")
        return result

    def elements(self, vectors, progress):
        cdef section_t* c = &self.c
        negatives = remainder(negative(asarray(vectors, int64)), c.prime, order="C")
        if negatives.shape[1:] != (c.dimension,):
            raise ValueError(f"expected vectors of length {c.dimension}")
        cdef Py_ssize_t count = len(negatives), j
        progress.require_memory(4 * count * c.degree, "Holding the elements of a section")
        result = empty((count, c.degree), int32)
        cdef uint64_t* start = <uint64_t*> address_of(negatives)
        cdef int* rows = own(result)
        cdef const int* stop = flag_of(progress)
        self.table.expect(count)
        with nogil:
            for j in range(count):
                if stopped(stop):
                    break
                set_identity(rows + j * c.degree, c.degree)
                divide_by_vector(c, rows + j * c.degree, start + j * c.dimension)
        progress.check()
        return result

    def matrices(self, basis, rows, progress):
        cdef section_t* c = &self.c
        cdef Py_ssize_t count = len(rows), d = c.dimension, n = c.degree, i, j
        cdef int* units = checked(basis, d * n, 0, n)
        cdef int* start = checked_rows(rows, n)
        cdef const int* stop = flag_of(progress)
        cdef bint inside = True
        progress.require_memory(8 * count * d * d, "Holding the matrices of a section")
        result, scratch = zeros((count, d, d), int64), zeros(n + c.length, int32)
        cdef uint64_t* vectors = <uint64_t*> address_of(result)
        cdef int* back = own(scratch)
        self.table.expect(count * d * c.length // max(n, 1))
        with nogil:
            for j in range(count):
                invert(back, start + j * n, n)
                for i in range(d):
                    if inside and not stopped(stop):
                        inside = read_conjugate(
                            c, units + i * n, start + j * n, back, back + n, vectors + (j * d + i) * d
                        )
        progress.check()
        if not inside:
            raise ValueError("an element does not normalise the section")
        return result
