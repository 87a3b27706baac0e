"""The elements of a group as numbers, and conjugation on those numbers. Only base images are computed.

Sifting an element gives one place in each basic orbit. These are the digits of its *rank*, the first
level's the least significant, so the identity has rank 0.
"""

from numpy import empty, full, int32

from permscope._native.common cimport (
    checked, checked_rows, fill, flag_of, invert, multiply, own, set_identity, stopped
)
from permscope._native.level cimport label, level_t
from permscope._native.table cimport Table


cdef int checked_order(Table table) except -1:
    if table.order >= 1 << 31:
        raise ValueError("the group is too large to rank")
    return table.order


cdef inline int rank_of(level_t** levels, int length, int* images) noexcept nogil:
    """From the base images, which it spoils. It is -1 if no element has them."""
    cdef int rank = 0, weight = 1, i, j, point
    cdef level_t* level
    cdef int* step
    for i in range(length):
        level, point = levels[i], images[i]
        if level.place[point] < 0:
            return -1
        rank += weight * level.place[point]
        weight *= level.size
        while point != level.point and i + 1 < length:
            step = label(level, level.edge[level.place[point]])
            point = step[point]
            for j in range(i + 1, length):
                images[j] = step[images[j]]
    return rank


cdef inline void apply_ranked(
    level_t** levels, int length, int rank, int* points, int count, int* path
) noexcept nogil:
    """Replaces the points by their images. `path` has room for the deepest tree."""
    cdef int[32] digits
    cdef int i, j, point, steps
    cdef level_t* level
    cdef int* step
    for i in range(length):
        digits[i] = rank % levels[i].size
        rank //= levels[i].size
    for i in range(length - 1, -1, -1):
        level, steps = levels[i], 0
        point = level.orbit[digits[i]]
        while point != level.point:
            path[steps] = level.edge[level.place[point]]
            point = label(level, path[steps])[point]
            steps += 1
        while steps:
            steps -= 1
            step = label(level, path[steps] ^ 1)
            for j in range(count):
                points[j] = step[points[j]]


cdef object path_room(Table table):
    cdef int i, deepest = 0
    if table.length > 32:
        raise ValueError("the table is too long to rank")
    for i in range(table.length):
        deepest = max(deepest, table.c[i].depth)
    return empty(deepest + 1, int32)


def ranked_row(Table table not None, int rank):
    if not 0 <= rank < checked_order(table):
        raise IndexError("no element has that rank")
    row, steps = empty(table.degree, int32), path_room(table)
    cdef int* images = own(row)
    cdef int* path = own(steps)
    with nogil:
        set_identity(images, table.degree)
        apply_ranked(table.c, table.length, rank, images, table.degree, path)
    return row


def power_ranks(Table table not None, row, int count):
    cdef int length = table.length, i, j
    cdef int* image = checked(row, table.degree, 0, table.degree)
    checked_order(table)
    ranks, scratch = empty(count, int32), empty(2 * length, int32)
    cdef int* out = own(ranks)
    cdef int* images = own(scratch)
    cdef int* spoilt = images + length
    with nogil:
        for j in range(length):
            images[j] = table.c[j].point
        for i in range(count):
            for j in range(length):
                spoilt[j], images[j] = images[j], image[images[j]]
            out[i] = rank_of(table.c, length, spoilt)
    return ranks


def class_numbers(Table table not None, generators, progress):
    cdef int order = checked_order(table), length = table.length, count = len(generators)
    cdef int classes = 0, first, done, found, g, j, rank = 0
    cdef Py_ssize_t n = table.degree
    cdef int* rows = checked_rows(generators, n)
    cdef const int* stop = flag_of(progress)
    numbers, leaders, sizes = full(order, -1, int32), empty(order, int32), empty(order, int32)
    scratch, steps = empty(order + n + 2 * count * length, int32), path_room(table)
    cdef int* number = own(numbers)
    cdef int* leader = own(leaders)
    cdef int* size = own(sizes)
    cdef int* path = own(steps)
    cdef int* queue = own(scratch)
    cdef int* back = queue + order
    cdef int* sources = back + n  # for each generator, the points that it takes to the base
    cdef int* images = sources + count * length
    with nogil:
        for g in range(count):
            fill(back, 0, n)
            invert(back, rows + g * n, n)
            for j in range(length):
                sources[g * length + j] = back[table.c[j].point]
        for first in range(order):
            if number[first] >= 0:
                continue
            number[first], queue[0], done, found = classes, first, 0, 1
            while done < found and rank >= 0 and not stopped(stop):
                for j in range(count * length):
                    images[j] = sources[j]
                apply_ranked(table.c, length, queue[done], images, count * length, path)
                done += 1
                for g in range(count):
                    multiply(images + g * length, images + g * length, rows + g * n, length)
                    rank = rank_of(table.c, length, images + g * length)
                    if rank < 0:
                        break
                    if number[rank] < 0:
                        number[rank], queue[found] = classes, rank
                        found += 1
            leader[classes], size[classes] = first, found
            classes += 1
    progress.check()
    if rank < 0:
        raise ValueError("a generator does not normalise the group")
    return numbers, leaders[:classes].copy(), sizes[:classes].copy()
