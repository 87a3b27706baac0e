"""Words whose syllables are powers: their values as permutations, and their Fox derivatives as matrices."""

from libc.stdint cimport int64_t
from numpy import empty, int32, int64, zeros

from permscope._native.common cimport (
    address_of, checked, checked_rows, copy_row, fill, flag_of, multiply, own, set_identity, stopped
)

cdef enum:
    SMALL_POWER = 8  # up to here, repeated products are quicker than following the cycles


cdef int* checked_words(words, int letters) except? NULL:
    cdef Py_ssize_t count = words.shape[0] * words.shape[1], i
    cdef int* syllables = checked(words, 2 * count, 0, 0x7FFFFFFF)
    for i in range(count):
        if syllables[2 * i + 1] and syllables[2 * i] >= letters:
            raise IndexError("no such letter")
    return syllables


cdef void raise_row(int* out, const int* row, int exponent, int* cycle, int n) noexcept nogil:
    cdef int start, length, point, i, ahead
    fill(out, -1, n)
    for start in range(n):
        length, point = 0, start
        while out[point] < 0:
            out[point], cycle[length] = point, point
            length += 1
            point = row[point]
        if length > 1:
            ahead = exponent % length
            for i in range(length - ahead):
                out[cycle[i]] = cycle[i + ahead]
            for i in range(ahead):
                out[cycle[length - ahead + i]] = cycle[i]


def values(words, letters, progress):
    cdef Py_ssize_t count = words.shape[0], length = words.shape[1], i, j
    cdef int n = letters.shape[1], exponent, k
    cdef int* syllables = checked_words(words, len(letters))
    cdef int* rows = checked_rows(letters, n)
    cdef const int* stop = flag_of(progress)
    cdef int* row
    cdef int* letter
    progress.require_memory(4 * count * n, "Evaluating the relators")
    result, scratch = empty((count, n), int32), empty(2 * n, int32)
    cdef int* out = own(result)
    cdef int* power = own(scratch)
    with nogil:
        for i in range(count):
            row = out + i * n
            set_identity(row, n)
            for j in range(i * length, (i + 1) * length):
                exponent = syllables[2 * j + 1]
                if not exponent or stopped(stop):
                    continue
                letter = rows + <Py_ssize_t> syllables[2 * j] * n
                if exponent > SMALL_POWER:
                    raise_row(power, letter, exponent, power + n, n)
                    letter, exponent = power, 1
                for k in range(exponent):
                    multiply(row, row, letter, n)
    progress.check()
    return result


cdef void add_product(
    int* out, const int* plus, const int* first, const int* second, int d, int prime, int64_t* sums
) noexcept nogil:
    """out = plus + first * second. `plus` may be NULL, and `out` may be any of the others."""
    cdef int i, j, k
    cdef int64_t factor
    for i in range(d * d):
        sums[i] = 0 if plus == NULL else plus[i]
    for i in range(d):
        for k in range(d):
            factor = first[i * d + k]
            if factor:
                for j in range(d):
                    sums[i * d + j] += factor * second[k * d + j]
    for i in range(d * d):
        out[i] = <int> (sums[i] if sums[i] < prime else sums[i] % prime)


cdef void set_unit(int* matrix, int d) noexcept nogil:
    cdef int i
    fill(matrix, 0, d * d)
    for i in range(d):
        matrix[i * d + i] = 1


def derivatives(words, matrices, int prime, progress):
    cdef Py_ssize_t count = words.shape[0], length = words.shape[1], letters = len(matrices), i, j
    cdef int d = matrices.shape[1], area = d * d, letter, exponent, k
    cdef int* syllables = checked_words(words, letters - letters % 2)
    cdef int* given = checked(matrices, letters * area, 0, prime)
    cdef const int* stop = flag_of(progress)
    progress.require_memory(12 * count * (letters // 2) * area, "Finding complements")
    result = zeros((count, letters // 2, d, d), int32)
    scratch, wide = empty(3 * area, int32), empty(area, int64)
    cdef int* out = own(result)
    cdef int* suffix = own(scratch)   # the matrix of the rest of the word
    cdef int* power = suffix + area   # of the letter's power 2^k
    cdef int* step = power + area     # that power's derivative
    cdef int64_t* sums = <int64_t*> address_of(wide)
    cdef int* total
    with nogil:
        for i in range(count):
            set_unit(suffix, d)
            for j in range((i + 1) * length - 1, i * length - 1, -1):
                letter, exponent = syllables[2 * j], syllables[2 * j + 1]
                if not exponent or stopped(stop):
                    continue
                total = out + (i * (letters // 2) + letter // 2) * area
                copy_row(power, given + <Py_ssize_t> letter * area, area)
                if letter & 1:
                    for k in range(area):
                        step[k] = prime - power[k] if power[k] else 0
                else:
                    set_unit(step, d)
                while exponent:
                    if exponent & 1:
                        add_product(total, total, step, suffix, d, prime, sums)
                        add_product(suffix, NULL, power, suffix, d, prime, sums)
                    exponent >>= 1
                    if exponent:
                        add_product(step, step, power, step, d, prime, sums)
                        add_product(power, NULL, power, power, d, prime, sums)
    progress.check()
    return result
