"""Echelon forms and spinning over GF(p)."""

from numpy import asarray, empty, int32, int64, remainder, zeros

from permscope._native.common cimport address_of, flag_of, own


cdef object reduced_copy(matrix, int dimensions, long long prime):
    if not 2 <= prime < PRIME_BOUND:
        raise ValueError(f"the prime must be from 2 to {PRIME_BOUND - 1}")
    result = remainder(asarray(matrix, int64), prime, order="C")
    if result.ndim != dimensions:
        raise ValueError(f"expected {dimensions} axes, got {result.ndim}")
    return result


def eliminated(matrix, int columns, long long prime, progress):
    result = reduced_copy(matrix, 2, prime)
    cdef Py_ssize_t height = result.shape[0], width = result.shape[1]
    if not 0 <= columns <= width:
        raise IndexError("no such column")
    pivots = empty(columns, int32)
    cdef uint64_t* entries = <uint64_t*> address_of(result)
    cdef int* pivot = own(pivots)
    cdef const int* stop = flag_of(progress)
    cdef int rank
    with nogil:
        rank = eliminate(entries, height, width, columns, prime, pivot, stop)
    progress.check()
    return result, pivots[:rank].astype(int64)


cdef int absorb(uint64_t* basis, int* pivots, int rank, Py_ssize_t d, uint64_t prime) noexcept nogil:
    """Clears the row after the basis by the rows before. Returns the rank with what is left of it."""
    cdef uint64_t* row = basis + rank * d
    cdef uint64_t entry
    cdef int i
    for i in range(rank):
        entry = row[pivots[i]] % prime
        if entry:
            add_multiple(row + pivots[i], basis + i * d + pivots[i], prime - entry, d - pivots[i])
    reduce_entries(row, d, prime)
    for i in range(d):
        if row[i]:
            make_monic(row + i, d - i, prime)
            pivots[rank] = i
            return rank + 1
    return rank


def spun(vectors, matrices, long long prime, progress):
    vectors, matrices = reduced_copy(vectors, 2, prime), reduced_copy(matrices, 3, prime)
    cdef Py_ssize_t d = vectors.shape[1], given = len(vectors), count = len(matrices), i, j
    if matrices.shape[1:] != (d, d):
        raise ValueError("the matrices have another dimension")
    result, pivots = zeros((d, d), int64), empty(d, int32)
    cdef uint64_t* basis = <uint64_t*> address_of(result)
    cdef uint64_t* seeds = <uint64_t*> address_of(vectors)
    cdef uint64_t* acting = <uint64_t*> address_of(matrices)
    cdef int* pivot = own(pivots)
    cdef const int* stop = flag_of(progress)
    cdef int rank = 0, done = 0
    with nogil:
        for i in range(given):
            if rank < d and not stopped(stop):
                add_multiple(basis + rank * d, seeds + i * d, 1, d)
                rank = absorb(basis, pivot, rank, d, prime)
        while done < rank < d:
            for j in range(count):
                if rank < d and not stopped(stop):
                    for i in range(d):
                        add_multiple(basis + rank * d, acting + (j * d + i) * d, basis[done * d + i], d)
                    rank = absorb(basis, pivot, rank, d, prime)
            done += 1
    progress.check()
    return result[:rank]
