cdef enum:
    MOST_STEPS = 64  # fewer than 32 generators, as each doubles the order, and then the shortcuts


cdef struct graph_t:
    # Element x is parent[x] times the generator letter[x], and parent[x] < x.
    int order, rank
    int* parent
    int* letter
    int* inverse
    int* classes                 # the least conjugate of each element
    int* class_sizes
    int* orders
    int* generator_counts        # of the element's cyclic subgroup if that is normal, else 1
    int* steps[MOST_STEPS]       # for each generator s, the row x -> x s
    int* conjugates[MOST_STEPS]  # and the row x -> s^-1 x s


cdef class ElementGraph:
    cdef graph_t c
    cdef int length
    cdef int* images
    cdef list _arrays
    cdef readonly object generators, classes, class_sizes, orders, powers, fusion
    cdef int* allocated(self, Py_ssize_t count) except NULL
    cdef int _list(self, rows, base, progress) except -1
    cdef int _find_classes(self, progress) except -1
    cdef int _find_powers(self, progress) except -1


cdef inline void left_row(const graph_t* graph, int g, int* out) noexcept nogil:
    """x -> g x"""
    cdef int x
    out[0] = g
    for x in range(1, graph.order):
        out[x] = graph.steps[graph.letter[x]][out[graph.parent[x]]]


cdef inline void right_row(const graph_t* graph, const int* left, int* out) noexcept nogil:
    """x -> x g, from x -> g x."""
    cdef int x
    for x in range(graph.order):
        out[graph.inverse[left[x]]] = graph.inverse[x]


cdef inline void commutator_row(const graph_t* graph, const int* right, int* out) noexcept nogil:
    """x -> x^-1 g^-1 x g, from x -> x g."""
    cdef int x
    out[0] = graph.inverse[right[0]]
    for x in range(1, graph.order):
        out[x] = graph.conjugates[graph.letter[x]][out[graph.parent[x]]]
    for x in range(graph.order):
        out[x] = right[out[x]]


cdef inline void flatten(int* forest, int n) noexcept nogil:
    """Every entry becomes its root. No entry may exceed its place, which `unite` sees to."""
    cdef int x
    for x in range(n):
        forest[x] = forest[forest[x]]


cdef inline unsigned int mixed(unsigned int value) noexcept nogil:
    value = (value ^ (value >> 16)) * 0x85EBCA6BU + 0x9E3779B9U
    value = (value ^ (value >> 13)) * 0xC2B2AE35U
    return value ^ (value >> 16)


cdef inline int slots_for(int count) noexcept nogil:
    """The size of a hash table that stays half empty: a power of 2."""
    cdef int size = 2
    while size < 2 * count:
        size *= 2
    return size
