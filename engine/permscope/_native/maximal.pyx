"""The maximal subgroups of any subgroup K, from a complete census.

Each subgroup is its parent and one more element, so those of K form a subtree. Taken by descending order,
a leaf of that tree is maximal unless it lies in a maximal one that came before.
"""

from libc.stdint cimport uint64_t
from libc.string cimport memset
from numpy import empty, int32

from permscope._native.census cimport CARRIER, CLASS, LAST, PARENT, SubgroupCensus, load, record, records_t
from permscope._native.common cimport copy_row, flag_of, own, stopped
from permscope._native.numbered cimport LONGEST, span_t


cdef inline int height(int order) noexcept nogil:
    """It is less for a proper subgroup."""
    cdef int bits = 0
    while order > 1:
        order, bits = order >> 1, bits + 1
    return bits


cdef class MaximalSubgroups:
    cdef SubgroupCensus census
    cdef records_t* records
    cdef int* starts    # of each subgroup's children
    cdef int* children  # each as its last element, then itself
    cdef int* queue
    cdef int* leaves
    cdef uint64_t* masks  # for each element, which of up to 64 maximal subgroups hold it
    cdef const int* stop
    cdef object _arrays

    def __cinit__(self, SubgroupCensus census not None, progress):
        cdef Py_ssize_t count = census.records.count, order = census.group.order
        cdef int i, at
        cdef int* entry
        if census.extended < census.classes:
            raise ValueError("the census is not complete")
        progress.require_memory(20 * count + 8 * order, "Finding the inclusions")
        self.census, self.records, self.stop = census, &census.records, flag_of(progress)
        self._arrays = [empty(size, int32) for size in (count + 2, 2 * count, count, count, 2 * order)]
        self.starts, self.children = own(self._arrays[0]), own(self._arrays[1])
        self.queue, self.leaves = own(self._arrays[2]), own(self._arrays[3])
        self.masks = <uint64_t*> own(self._arrays[4])
        with nogil:
            memset(self.starts, 0, (count + 2) * sizeof(int))
            for i in range(1, count):
                self.starts[record(self.records, i)[PARENT] + 2] += 1
            for i in range(count):
                self.starts[i + 2] += self.starts[i + 1]
            for i in range(1, count):
                if stopped(self.stop):
                    break
                entry = record(self.records, i)
                at = self.starts[entry[PARENT] + 1]
                self.children[2 * at], self.children[2 * at + 1] = entry[LAST], i
                self.starts[entry[PARENT] + 1] += 1
        progress.check()

    def of(self, int place, progress):
        cdef int count = 0, i
        if not 0 <= place < self.census.classes:
            raise IndexError("there is no such class")
        cdef int top = self.census.starts[place]
        self.stop = flag_of(progress)
        with nogil:
            if top and load(self.census.group, self.census.span, self.records, top, self.stop):
                count = self._keep_maximal(self._sort(self._find_leaves(top)))
        progress.check()
        return (
            [record(self.records, self.queue[i])[CLASS] for i in range(count)],
            [record(self.records, self.queue[i])[CARRIER] for i in range(count)],
        )

    cdef int _find_leaves(self, int top) noexcept nogil:
        """Of the tree of the span's proper subgroups."""
        cdef const char* inside = self.census.span.inside
        cdef int done = 0, end = 1, count = 0, subgroup, before, at
        self.queue[0] = 0
        while done < end and not stopped(self.stop):
            subgroup, before = self.queue[done], end
            for at in range(self.starts[subgroup], self.starts[subgroup + 1]):
                if inside[self.children[2 * at]] and self.children[2 * at + 1] != top:
                    self.queue[end] = self.children[2 * at + 1]
                    end += 1
            if end == before:
                self.leaves[count] = subgroup
                count += 1
            done += 1
        return count

    cdef int _depth(self, int subgroup) noexcept nogil:
        return LONGEST - 1 - height(self.census.orders[record(self.records, subgroup)[CLASS]])

    cdef int _sort(self, int count) noexcept nogil:
        """Puts the leaves in the queue, each after all that could hold it."""
        cdef int[LONGEST + 1] starts
        cdef int i, depth
        memset(starts, 0, sizeof(starts))
        for i in range(count):
            if stopped(self.stop):
                return 0
            starts[self._depth(self.leaves[i]) + 1] += 1
        for i in range(LONGEST):
            starts[i + 1] += starts[i]
        for i in range(count):
            if stopped(self.stop):
                return 0
            depth = self._depth(self.leaves[i])
            self.queue[starts[depth]] = self.leaves[i]
            starts[depth] += 1
        return count

    cdef int _keep_maximal(self, int count) noexcept nogil:
        """Leaves only the maximal ones in the queue. Each pass finds 64, and drops what lies in those."""
        cdef span_t* span = self.census.span
        cdef int* elements = self.census.candidates
        cdef int order = span.count, settled = 0, kept, i, j, subgroup, part
        cdef uint64_t used, holders
        copy_row(elements, span.elements, order)
        while settled < count:
            for i in range(order):
                self.masks[elements[i]] = 0
            used, kept = 0, settled
            for i in range(kept, count):
                if stopped(self.stop):
                    return 0
                subgroup = part = self.queue[i]
                holders = used
                while part and holders:
                    holders &= self.masks[record(self.records, part)[LAST]]
                    part = record(self.records, part)[PARENT]
                if holders:
                    continue
                self.queue[kept] = subgroup
                kept += 1
                if used + 1:
                    load(self.census.group, span, self.records, subgroup, self.stop)
                    for j in range(span.count):
                        self.masks[span.elements[j]] |= used + 1
                    used, settled = 2 * used + 1, kept
            count = kept
        return count
