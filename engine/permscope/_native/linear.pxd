# Gaussian elimination over GF(p). Entries are unsigned, and reduced only when they are looked at: with p
# below 2^20, a sum of 2^23 products still fits.

from libc.stdint cimport uint32_t, uint64_t

from permscope._native.common cimport stopped

cdef enum:
    PRIME_BOUND = 1 << 20


cdef inline uint64_t reciprocal(uint64_t value, uint64_t prime) noexcept nogil:
    cdef uint64_t result = 1, exponent = prime - 2
    while exponent and value != 1:
        if exponent & 1:
            result = result * value % prime
        value, exponent = value * value % prime, exponent >> 1
    return result


cdef inline void add_multiple(
    uint64_t* row, const uint64_t* other, uint32_t factor, Py_ssize_t n
) noexcept nogil:
    """`other` is reduced."""
    cdef Py_ssize_t i
    if factor:
        for i in range(n):
            row[i] += <uint64_t> factor * <uint32_t> other[i]


cdef inline void reduce_entries(uint64_t* row, Py_ssize_t n, uint64_t prime) noexcept nogil:
    cdef Py_ssize_t i
    if prime == 2:
        for i in range(n):
            row[i] &= 1
        return
    for i in range(n):
        if row[i] >= prime:
            row[i] %= prime


cdef inline void make_monic(uint64_t* row, Py_ssize_t n, uint64_t prime) noexcept nogil:
    """Reduces a row and divides it by its first entry, which is not 0."""
    cdef Py_ssize_t i
    reduce_entries(row, n, prime)
    cdef uint64_t factor = reciprocal(row[0], prime)
    if factor != 1:
        for i in range(n):
            row[i] = row[i] * factor % prime


cdef inline int eliminate(
    uint64_t* matrix, Py_ssize_t height, Py_ssize_t width, int columns, uint64_t prime, int* pivots,
    const int* stop
) noexcept nogil:
    """To reduced echelon form in the first `columns` columns. Lists their pivots, and returns the rank."""
    cdef int rank = 0, column
    cdef Py_ssize_t i, j
    cdef uint64_t entry
    cdef uint64_t* lead
    for column in range(columns):
        if stopped(stop):
            return rank
        i = rank
        while i < height and (matrix[i * width + column] == 0 or matrix[i * width + column] % prime == 0):
            i += 1
        if i == height:
            continue
        lead = matrix + rank * width
        for j in range(column, width if i > rank else 0):
            lead[j], matrix[i * width + j] = matrix[i * width + j], lead[j]
        make_monic(lead + column, width - column, prime)
        for i in range(height):
            entry = matrix[i * width + column]
            if entry >= prime:
                entry = entry & 1 if prime == 2 else entry % prime
            if entry and i != rank:
                add_multiple(matrix + i * width + column, lead + column, prime - entry, width - column)
                matrix[i * width + column] = 0
        pivots[rank] = column
        rank += 1
    reduce_entries(matrix, height * width, prime)
    return rank
