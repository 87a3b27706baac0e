"""The orbits of a centraliser on the vectors over one element, and their stabilisers."""

from libc.stdint cimport uint64_t
from libc.string cimport memset
from numpy import empty, int32, int64, zeros

from permscope._native.common cimport (
    address_of, checked, checked_rows, copy_row, flag_of, invert, multiply, own, set_identity, stopped
)
from permscope._native.linear cimport add_multiple, eliminate, reduce_entries
from permscope._native.section cimport SectionTable, divide_by_vector, read_conjugate, read_vector, section_t

cdef enum:
    MOST_POINTS = 1 << 30
    BRIEF = 1 << 12  # fewer points than this are not worth giving up the GIL for


cdef void multiply_by_vector(const section_t* section, int* row, uint64_t* vector) noexcept nogil:
    """The vector is used up."""
    cdef int i
    reduce_entries(vector, section.dimension, section.prime)
    for i in range(section.dimension):
        if vector[i]:
            vector[i] = section.prime - vector[i]
    divide_by_vector(section, row, vector)


cdef void spread(
    const section_t* section, const int* free, int count, int point, uint64_t* vector
) noexcept nogil:
    """The vector that has the point's digits in the free columns."""
    cdef int i
    memset(vector, 0, section.dimension * sizeof(uint64_t))
    for i in range(count):
        vector[free[i]], point = point % section.prime, point // section.prime


cdef void multiply_by_power(int* row, const int* factor, int exponent, int* spare, int n) noexcept nogil:
    """`spare` has room for two rows."""
    cdef int* square
    while exponent:
        if exponent & 1:
            multiply(row, row, factor, n)
        exponent >>= 1
        if exponent:
            square = spare + n if factor == spare else spare
            multiply(square, factor, factor, n)
            factor = square


def row_at(SectionTable section not None, row, free, unsigned int point):
    cdef section_t* c = &section.c
    result, vector = row.copy(), empty(c.dimension, int64)
    cdef int* images = checked(result, c.degree, 0, c.degree)
    cdef uint64_t* entries = <uint64_t*> address_of(vector)
    spread(c, checked(free, len(free), 0, c.dimension), len(free), point % MOST_POINTS, entries)
    multiply_by_vector(c, images, entries)
    return result


cdef class Fibre:
    cdef section_t* section
    cdef int n, d
    cdef readonly object free
    cdef int* basis
    cdef uint64_t* reduced   # rows (u(g - 1) | u): `rank` in echelon form, then those with u fixed by g
    cdef int rank, q
    cdef int* pivots
    cdef int* columns        # the free ones
    cdef uint64_t* vector    # scratch: two vectors,
    cdef int* spare          # two rows, and base images
    cdef int* images
    cdef int* element        # g, its inverse, the orbit's representative, and its inverse

    cdef int top_count, count, width
    cdef int** back          # for each generator, its inverse
    cdef int** given
    cdef int* primes
    cdef int* moves          # whether it moves any point
    cdef int* strides        # the length of the orbit before it extended that, or 0
    cdef int* tables         # the images of a point's low digits, then of its high digits
    cdef int low, high, total

    cdef int* place          # for each point, 1 + its place in its orbit, or 0
    cdef int* orbit
    cdef int* parents        # for each block, the one before it, and the generator that led from there
    cdef int* edges
    cdef int size, block, unseen
    cdef bint has_representative
    cdef const int* stop
    cdef object _progress, _arrays

    def __cinit__(self, SectionTable section not None, basis, row, progress):
        cdef section_t* c = &section.c
        cdef Py_ssize_t n = c.degree, d = c.dimension
        cdef bint inside
        progress.require_memory(16 * d * d, "Holding the matrices of a section")
        matrix, scratch = zeros((d + 1, 2 * d), int64), zeros(6 * n + c.length + 2 * d, int32)
        self._progress, self._arrays = progress, [section, basis, matrix, scratch, progress.stop_flag]
        self.section, self.n, self.d, self.stop = c, n, d, flag_of(progress)
        self.basis, self.reduced = checked(basis, d * n, 0, n), <uint64_t*> address_of(matrix)
        self.vector, self.element = self.reduced + 2 * d * d, own(scratch)
        self.spare, self.images = self.element + 4 * n, self.element + 6 * n
        self.pivots = self.images + c.length
        self.columns = self.pivots + d
        copy_row(self.element, checked(row, n, 0, n), n)
        with nogil:
            inside = self._split()
        self._require(inside)
        self.free = empty(self.q, int32)
        copy_row(own(self.free), self.columns, self.q)

    cdef int _require(self, bint holds) except -1:
        self._progress.check()
        if not holds:
            raise ValueError("the generators are not those of a centraliser modulo the section's top")
        return 0

    cdef bint _split(self) noexcept nogil:
        cdef Py_ssize_t n = self.n, d = self.d, i
        cdef uint64_t* row
        invert(self.element + n, self.element, n)
        for i in range(d):
            row = self.reduced + 2 * d * i
            if not read_conjugate(
                self.section, self.basis + i * n, self.element, self.element + n, self.images, row
            ):
                return False
            row[i] += self.section.prime - 1
            row[d + i] = 1
        self.rank = eliminate(self.reduced, d, 2 * d, d, self.section.prime, self.pivots, self.stop)
        for i in range(d):
            if i - self.q >= self.rank or self.pivots[i - self.q] != i:
                self.columns[self.q] = i
                self.q += 1
        return True

    cdef bint _read_commutator(self, const int* element, const int* by, const int* back) noexcept nogil:
        """Into `vector`. The element's inverse follows it."""
        cdef int i
        for i in range(self.section.length):
            self.images[i] = by[element[back[element[self.n + self.section.base[i]]]]]
        return read_vector(self.section, self.images, self.vector)

    cdef void _project(self, int* digits) noexcept nogil:
        """The digits of `vector` modulo the commutators. It is used up."""
        cdef uint64_t prime = self.section.prime
        cdef uint64_t* vector = self.vector
        cdef Py_ssize_t i
        for i in range(self.rank):
            if vector[self.pivots[i]]:
                add_multiple(vector, self.reduced + 2 * self.d * i, prime - vector[self.pivots[i]], self.d)
        for i in range(self.q):
            digits[i] = vector[self.columns[i]] % prime

    def act(self, tops, sequence, primes):
        cdef Py_ssize_t n = self.n, width = tops.shape[1], top_count = len(tops), j
        cdef Py_ssize_t count = top_count + len(sequence)
        prime = <object> self.section.prime
        if self.total or width < n or self.q > n or prime**<object> self.q > MOST_POINTS:
            raise ValueError("the generators cannot act on these vectors")
        cdef int* top_rows = self._checked_tops(tops, width)
        cdef int* rows = checked_rows(sequence, n)
        self.primes = checked(primes, len(sequence), 2, n + 1)
        self.low, self.high = prime**<object> (self.q // 2), prime**<object> (self.q - self.q // 2)
        cdef Py_ssize_t total = self.low * self.high, table = <Py_ssize_t> (self.low + self.high) * self.q
        self._progress.require_memory(16 * total + 4 * count * (table + width), "Listing a layer's vectors")
        pointers, places = empty(2 * count, int64), zeros(total + 2 * count, int32)
        inverses = zeros(top_count * width + len(sequence) * n, int32)
        scratch = empty(3 * total + count * table, int32)
        self._arrays += tops, sequence, primes, pointers, places, inverses, scratch
        self.top_count, self.count, self.width = top_count, count, width
        self.given, self.place, self.orbit = <int**> address_of(pointers), own(places), own(scratch)
        self.back, self.moves = self.given + count, self.place + total
        self.strides, self.tables = self.moves + count, self.orbit + 3 * total
        self.parents, self.edges = self.orbit + total, self.orbit + 2 * total
        cdef int* back = own(inverses)
        cdef bint inside = True
        with nogil:
            for j in range(count):
                self.given[j] = top_rows + j * width if j < top_count else rows + (j - top_count) * n
                self.back[j] = back
                back += width if j < top_count else n
                if inside and not stopped(self.stop):
                    invert(self.back[j], self.given[j], back - self.back[j])
                    inside = self.q == 0 or self._tabulate(j, self.tables + j * table)
        self._require(inside)
        self.total = total

    cdef int* _checked_tops(self, tops, int width) except? NULL:
        """Their first points are the section's, and are permuted among themselves."""
        cdef int* rows = checked_rows(tops, width)
        cdef Py_ssize_t j, i
        for j in range(len(tops)):
            for i in range(width):
                if (rows[j * width + i] < self.n) != (i < self.n):
                    raise IndexError("a generator mixes the group's points with the image's")
        return rows

    cdef bint _tabulate(self, int generator, int* table) noexcept nogil:
        """An affine map is the sum of an affine one on the low digits and a linear one on the high digits."""
        cdef Py_ssize_t q = self.q, weight = 1, i, j, place
        cdef int prime = self.section.prime, moves = 0, digit
        cdef int* unit = self.spare  # `act` has seen that it is long enough
        cdef int* by = self.given[generator]
        if not self._read_commutator(self.element, by, self.back[generator]):
            return False
        self._project(table)
        for i in range(q):
            moves |= table[i]
        for j in range(q):
            if j == q // 2:
                table, weight = table + self.low * q, 1
                memset(table, 0, q * sizeof(int))
            if not read_conjugate(
                self.section, self.basis + <Py_ssize_t> self.columns[j] * self.n, by, self.back[generator],
                self.images, self.vector
            ):
                return False
            self._project(unit)
            for i in range(q):
                moves |= unit[i] ^ (i == j)
            for place in range(weight, weight * prime):
                for i in range(q):
                    digit = table[(place - weight) * q + i] + unit[i]
                    table[place * q + i] = digit - prime if digit >= prime else digit
            weight *= prime
        self.moves[generator] = moves != 0
        return True

    cdef inline int _image(self, unsigned int point, Py_ssize_t generator) noexcept nogil:
        cdef Py_ssize_t q = self.q, i
        cdef unsigned int low = self.low
        cdef int prime = self.section.prime, image = 0, digit
        cdef int* table = self.tables + generator * (self.low + self.high) * q
        cdef int* first = table + point % low * q
        cdef int* second = table + (low + point // low) * q
        for i in range(q - 1, -1, -1):
            digit = first[i] + second[i]
            image = image * prime + (digit - prime if digit >= prime else digit)
        return image

    cdef bint _append_images(self, int start, int length, int generator) noexcept nogil:
        """Of a stretch of the orbit. False unless they are all new."""
        cdef int i, image
        for i in range(start, start + length):
            image = self._image(self.orbit[i], generator)
            if self.place[image] or stopped(self.stop):
                return False
            self.orbit[self.size] = image
            self.size += 1
            self.place[image] = self.size
        return True

    cdef bint _close(self, int point) noexcept nogil:
        """Each element of the sequence keeps the orbit of those after it, or takes it to a prime number of
        copies. What they all give is a block for the tops."""
        cdef int j, i, start = 0
        self.orbit[0], self.place[point], self.size = point, 1, 1
        for j in range(self.count - 1, self.top_count - 1, -1):
            self.strides[j] = self.size if self.moves[j] and not self.place[self._image(point, j)] else 0
            for i in range(self.primes[j - self.top_count] - 1 if self.strides[j] else 0):
                if not self._append_images(i * self.strides[j], self.strides[j], j):
                    return False
        self.block = self.size
        while start < self.size:
            for j in range(self.top_count):
                if self.moves[j] and not self.place[self._image(self.orbit[start], j)]:
                    i = self.size // self.block
                    self.parents[i], self.edges[i] = start // self.block, j
                    if not self._append_images(start, self.block, j):
                        return False
            start += self.block
        return True

    def visit(self, int point):
        cdef bint closed
        if not 0 <= point < self.total or self.place[point]:
            raise IndexError("no such point is left")
        self.has_representative = False
        if self.total < BRIEF:
            closed = self._close(point)
        else:
            with nogil:
                closed = self._close(point)
        if not closed:
            self.total = self.size = 0
        self._require(closed)
        return self.size

    def unvisited(self):
        while self.unseen < self.total and self.place[self.unseen]:
            self.unseen += 1
        return self.unseen if self.unseen < self.total else None

    @property
    def blocks(self):
        return self.size // self.block if self.size else 0

    cdef int _find_representative(self) except -1:
        cdef int* row = self.element + 2 * self.n
        if not self.size:
            raise ValueError("no orbit has been visited")
        if not self.has_representative:
            copy_row(row, self.element, self.n)
            spread(self.section, self.columns, self.q, self.orbit[0], self.vector)
            multiply_by_vector(self.section, row, self.vector)
            invert(row + self.n, row, self.n)
            self.has_representative = True
        return 0

    def representative(self):
        self._find_representative()
        row = empty(self.n, int32)
        copy_row(own(row), self.element + 2 * self.n, self.n)
        return row

    cdef bint _read_shift(self, const int* row) noexcept nogil:
        """What conjugating by the row multiplies the representative by."""
        invert(self.spare, row, self.n)
        return self._read_commutator(self.element + 2 * self.n, row, self.spare)

    cdef int _place_of_image(self, const int* row) noexcept nogil:
        """Where in the orbit the row takes its first point, or -1."""
        cdef int prime = self.section.prime, point = 0, weight = 1, rest = self.orbit[0], i
        if not self._read_shift(row):
            return -1
        self._project(self.spare)
        for i in range(self.q):
            weight *= prime if i else 1
            point += weight * ((self.spare[i] + rest) % prime)
            rest //= prime
        return self.place[point] - 1 if self.place[point] <= self.size else -1

    cdef bint _stabilise(self, int* row, bint is_top) noexcept nogil:
        """Leads the row back to the orbit's first point, and then back to the representative itself."""
        cdef int place = self._place_of_image(row) if self.size > 1 else 0, j
        cdef int block = place // self.block
        cdef uint64_t* correction = self.vector + self.d
        cdef uint64_t* source
        if place < 0 or block and not is_top:
            return False
        while block:
            multiply(row, row, self.back[self.edges[block]], self.width)
            block = self.parents[block]
        place %= self.block
        for j in range(self.top_count, self.count if place else 0):
            if self.strides[j]:
                multiply_by_power(row, self.back[j], place // self.strides[j], self.spare, self.n)
                place %= self.strides[j]
        if self.rank:
            if not self._read_shift(row):
                return False
            memset(correction, 0, self.d * sizeof(uint64_t))
            for j in range(self.rank):
                source = self.reduced + (2 * <Py_ssize_t> j + 1) * self.d
                add_multiple(correction, source, self.vector[self.pivots[j]], self.d)
            multiply_by_vector(self.section, row, correction)
        return True

    def stabilised(self, tops):
        self._find_representative()
        result = tops.copy()
        cdef int* rows = self._checked_tops(result, self.width)
        cdef Py_ssize_t count = len(result), j = 0
        with nogil:
            while j < count and not stopped(self.stop) and self._stabilise(rows + j * self.width, True):
                j += 1
        self._require(j == count)
        return result

    def sequence(self):
        self._find_representative()
        cdef Py_ssize_t n = self.n, count = self.q, j
        cdef bint inside = True
        for j in range(self.top_count, self.count):
            count += not self.strides[j]
        result, orders = empty((count, n), int32), empty(count, int32)
        cdef int* row = own(result)
        cdef int* prime = own(orders)
        with nogil:
            for j in range(self.top_count, self.count):
                if not self.strides[j]:
                    copy_row(row, self.given[j], n)
                    if self.rank or self.moves[j]:
                        inside = inside and not stopped(self.stop) and self._stabilise(row, False)
                    prime[0] = self.primes[j - self.top_count]
                    row, prime = row + n, prime + 1
            for j in range(self.q):
                set_identity(row + j * n, n)
                divide_by_vector(self.section, row + j * n, self.reduced + (2 * (self.rank + j) + 1) * self.d)
                prime[j] = self.section.prime
        self._require(inside)
        return result, orders
