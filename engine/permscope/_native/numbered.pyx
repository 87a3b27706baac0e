"""A group whose elements are numbers, multiplied by their base images. The identity is 0."""

from math import prod

from numpy import array, empty, int32, zeros

from permscope._native.common cimport (
    checked, checked_rows, copy_row, flag_of, invert, multiply, own, set_identity, stopped
)
from permscope._native.level cimport label, level_t
from permscope._native.table cimport Table


cdef class NumberedGroup:
    def __cinit__(self, Table table not None, int split, progress):
        cdef numbering_t* group = &self.c
        cdef const int* stop = flag_of(progress)
        cdef int i, n = table.degree
        if not 0 <= split <= table.length or table.order >= 1 << 30:
            raise ValueError("the table cannot be numbered")
        upper_count = prod([level.size for level in table.levels[:split]])
        if max(upper_count, table.order // upper_count) * n >= 1 << 31:
            raise ValueError("the table cannot be numbered")
        self._arrays = []
        group.order, group.degree, group.length, group.split = table.order, n, table.length, split
        group.lower_count = group.order // upper_count
        group.upper = self._half(table, 0, split, progress)
        group.lower = self._half(table, split, table.length, progress)
        group.upper_inverses = self.allocated(upper_count * n)
        for i in range(upper_count):
            invert(group.upper_inverses + i * n, group.upper + i * n, n)
        group.orders = self.allocated(group.order)
        self.orders = self._arrays[len(self._arrays) - 1]
        group.inverse, group.leader = self.allocated(group.order), self.allocated(group.order)
        group.power, group.even_part = self.allocated(group.order), self.allocated(group.order)
        self.span.elements = self.allocated(group.order)
        self.span.inside = <char*> self.allocated(group.order // 4 + 1)
        self.span.count = self.span.inside[0] = group.orders[0] = 1
        with nogil:
            for i in range(group.order):
                if not group.orders[i] and not stopped(stop):
                    describe_powers(group, i, self.span.elements)
        progress.check()

    cdef int* allocated(self, Py_ssize_t count) except NULL:
        """Zeros that live as long as the group."""
        made = zeros(max(count, 1), int32)
        self._arrays.append(made)
        return own(made)

    cdef int* _half(self, table, int start, int end, progress) except NULL:
        """All products of representatives from these levels, the first level's counting most."""
        cdef level_t** levels = (<Table> table).c
        cdef level_t* level
        cdef const int* stop = flag_of(progress)
        cdef int n = self.c.degree, count = 1, nodes = 1, depth, place, edge, nearer, i
        cdef int* rows = self.allocated(prod([each.size for each in table.levels[start:end]]) * n)
        set_identity(rows, n)
        with nogil:
            for depth in range(end - 1, start - 1, -1):
                level = levels[depth]
                for place in range(1, level.size):
                    if stopped(stop):
                        break
                    edge = level.edge[place]
                    nearer = level.place[label(level, edge)[level.orbit[place]]]
                    for i in range(count):
                        multiply(
                            rows + (place * count + i) * n,
                            rows + (nearer * count + i) * n,
                            label(level, edge ^ 1),
                            n,
                        )
                count *= level.size
        progress.check()
        for depth in range(start, end):
            level = levels[depth]
            self.c.base[depth], self.c.tries[depth] = level.point, self.allocated(nodes * n)
            nodes, count = nodes * level.size, count // level.size
            for i in range(nodes):
                place = i // level.size * n + rows[i * count * n + level.point]
                self.c.tries[depth][place] = i if depth == end - 1 else i * n
        return rows

    def rows(self, numbers):
        cdef int i, n = self.c.degree, count = self.c.lower_count
        given = array(numbers, int32)
        cdef int* element = checked(given, len(given), 0, self.c.order)
        result = empty((len(given), n), int32)
        cdef int* out = own(result)
        for i in range(len(given)):
            multiply(
                out + <Py_ssize_t> i * n,
                self.c.lower + element[i] % count * n,
                self.c.upper + element[i] // count * n,
                n,
            )
        return result

    def numbers(self, rows):
        cdef int* row = checked_rows(rows, self.c.degree)
        cdef int[LONGEST] images
        cdef int i
        found = []
        for _ in range(len(rows)):
            for i in range(self.c.length):
                images[i] = row[self.c.base[i]]
            found.append(number_of(&self.c, images))
            row += self.c.degree
        return found

    cdef int generate(self, numbers, progress) except -1:
        given = array(numbers, int32)
        cdef int i, count = len(given)
        cdef int* element = checked(given, count, 0, self.c.order)
        cdef const int* stop = flag_of(progress)
        with nogil:
            shrink(&self.span, 1, 0)
            for i in range(count):
                if not adjoin(&self.c, &self.span, element[i], NULL, stop):
                    break
        progress.check()
        return 0

    def spanned(self, numbers, progress):
        self.generate(numbers, progress)
        return self.span.count, [self.span.generators[i] for i in range(self.span.rank)]

    def elements(self, numbers, progress):
        self.generate(numbers, progress)
        result = empty(self.span.count, int32)
        copy_row(own(result), self.span.elements, self.span.count)
        return result


cdef void describe_powers(numbering_t* group, int element, int* powers) noexcept nogil:
    """Fills in what is still unknown about the element's cyclic group. `powers[0]` is the identity."""
    cdef int order = 1, power = element, prime = 2, rest, part, k, own_order
    while power and order < group.order:
        powers[order], power = power, times(group, power, element)
        order += 1
    rest = order
    while rest > 1:
        part = 1
        while rest % prime == 0:
            rest, part = rest // prime, part * prime
            element = powers[order // part]
            if not group.orders[element]:
                group.power[element] = group.leader[powers[order // part * prime % order]]
                for k in range(1, part):
                    if k % prime:
                        group.leader[powers[order // part * k]] = element
        prime += 1
    for k in range(1, order):
        element = powers[k]
        if not group.orders[element]:
            own_order = order // gcd(order, k)
            group.orders[element], group.inverse[element] = own_order, powers[order - k]
            group.even_part[element] = group.leader[powers[order // (own_order & -own_order) % order]]


cdef inline int gcd(int a, int b) noexcept nogil:
    while b:
        a, b = b, a % b
    return a
