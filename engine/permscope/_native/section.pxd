from libc.stdint cimport uint64_t

from permscope._native.level cimport level_t, strip
from permscope._native.table cimport Table


cdef struct section_t:
    int degree
    int prime
    int dimension
    int length        # of the base
    level_t** levels
    int* base
    int* widths       # for each level, how many coordinates it decides
    int* starts       # for each level, where its part of `codes` and of `points` starts
    int* codes        # for each place in a basic orbit, those coordinates as the digits of one number
    int* points       # for each such number, a point that has it


cdef class SectionTable:
    cdef section_t c
    cdef Table table
    cdef object _arrays


cdef inline bint read_vector(const section_t* section, int* images, uint64_t* vector) noexcept nogil:
    """From an element's base images, which are used up. False if it is seen to be outside the top."""
    cdef int i, j, place, code
    cdef level_t* level
    for i in range(section.length):
        level = section.levels[i]
        place = level.place[images[i]]
        if place < 0:
            return False
        code = section.codes[section.starts[i] + place]
        for j in range(section.widths[i] - 1):
            vector[j], code = code % section.prime, code // section.prime
        if section.widths[i]:
            vector[section.widths[i] - 1] = code
        vector += section.widths[i]
        if place:
            strip(level, images + i + 1, section.length - i - 1, images[i])
    return True


cdef inline bint read_conjugate(
    const section_t* section, const int* row, const int* by, const int* back, int* images, uint64_t* vector
) noexcept nogil:
    """The vector of back * row * by. `images` is scratch."""
    cdef int i
    for i in range(section.length):
        images[i] = by[row[back[section.base[i]]]]
    return read_vector(section, images, vector)


cdef inline void divide_by_vector(const section_t* section, int* row, const uint64_t* vector) noexcept nogil:
    """Multiplies the row by an element whose vector is the negative of this reduced one."""
    cdef int i, j, code
    for i in range(section.length):
        code = 0
        for j in range(section.widths[i] - 1, -1, -1):
            code = code * section.prime + <int> vector[j]
        vector += section.widths[i]
        if code:
            strip(section.levels[i], row, section.degree, section.points[section.starts[i] + code])
