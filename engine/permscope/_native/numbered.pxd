from permscope._native.common cimport stopped

cdef enum:
    LONGEST = 32  # no chain of subgroups is this long, as orders fit an int


cdef struct numbering_t:
    # Element u * lower_count + l is lower[l] * upper[u], where `lower` fixes the first `split` base points.
    int order, degree, length, split, lower_count
    int base[LONGEST]
    int* tries[LONGEST]  # for each base point, where its image leads from a node of its half's trie
    int* upper
    int* upper_inverses
    int* lower
    int* inverse
    int* orders
    int* leader     # the chosen generator of an element's cyclic group if its order is a prime power, else 0
    int* power      # for a leader of order p^k, the leader of its p-th power
    int* even_part  # the leader of the Sylow 2-subgroup of an element's cyclic group


cdef struct span_t:
    # A subgroup that grows and shrinks. It is listed coset by coset, so its start lists a smaller one.
    int count, rank
    int generators[LONGEST]
    int* elements
    char* inside


cdef struct veto_t:
    # Gives up a subgroup of more than `most` elements, or one seen to hold a leader that has the stamp.
    int most, stamp
    int* stamps


cdef class NumberedGroup:
    cdef numbering_t c
    cdef span_t span
    cdef list _arrays
    cdef readonly object orders
    cdef int* allocated(self, Py_ssize_t count) except NULL
    cdef int* _half(self, table, int start, int end, progress) except NULL
    cdef int generate(self, numbers, progress) except -1


cdef inline int number_of(const numbering_t* group, const int* images) noexcept nogil:
    """The element with these base images."""
    cdef int i, upper = 0, lower = 0
    for i in range(group.split):
        upper = group.tries[i][upper + images[i]]
    cdef const int* back = group.upper_inverses + upper * group.degree
    for i in range(group.split, group.length):
        lower = group.tries[i][lower + back[images[i]]]
    return upper * group.lower_count + lower


cdef inline int times(const numbering_t* group, unsigned int x, unsigned int y) noexcept nogil:
    cdef unsigned int count = group.lower_count, degree = group.degree
    cdef const int* a = group.lower + x % count * degree
    cdef const int* b = group.upper + x // count * degree
    cdef const int* c = group.lower + y % count * degree
    cdef const int* d = group.upper + y // count * degree
    cdef int i, upper = 0, lower = 0
    for i in range(group.split):
        upper = group.tries[i][upper + d[c[b[group.base[i]]]]]
    cdef const int* back = group.upper_inverses + upper * group.degree
    for i in range(group.split, group.length):
        lower = group.tries[i][lower + back[d[c[b[a[group.base[i]]]]]]]
    return upper * group.lower_count + lower


cdef inline void shrink(span_t* span, int count, int rank) noexcept nogil:
    cdef int i
    for i in range(count, span.count):
        span.inside[span.elements[i]] = 0
    span.count, span.rank = count, rank


cdef inline bint is_vetoed(const numbering_t* group, const veto_t* veto, int element) noexcept nogil:
    element = group.even_part[element]
    while element and veto.stamps[element] != veto.stamp:
        element = group.power[element]
    return element != 0


cdef inline bint adjoin(
    const numbering_t* group, span_t* span, int generator, const veto_t* veto, const int* stop
) noexcept nogil:
    """Dimino's algorithm. It is false if it was stopped or vetoed, and then the span is no group."""
    cdef int size = span.count, most = group.order if veto == NULL else veto.most
    cdef int start = 0, i, j, first, element
    if span.inside[generator]:
        return True
    span.generators[span.rank] = generator
    span.rank += 1
    while start < span.count:
        for i in range(0 if start else span.rank - 1, span.rank):
            first = times(group, span.elements[start], span.generators[i]) if start else generator
            if span.inside[first]:
                continue
            if span.count + size > most or stopped(stop):
                return False
            for j in range(size):
                element = times(group, span.elements[j], first) if j else first
                if veto != NULL and is_vetoed(group, veto, element):
                    return False
                span.elements[span.count], span.inside[element] = element, 1
                span.count += 1
        start += size
    return True
