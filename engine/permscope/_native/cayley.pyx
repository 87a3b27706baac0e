"""A group as its Cayley graph. The elements are numbers, and 0 is the identity.

There is no table: along a spanning tree, one pass multiplies all the elements by any one of them.
"""

from libc.string cimport memcmp
from numpy import array, empty, int32, zeros

from permscope._native.common cimport (
    checked, checked_rows, copy_row, fill, find, flag_of, invert, own, set_identity, stopped, unite
)
from permscope._native.level cimport strip
from permscope._native.table cimport Table

cdef enum:
    SHORT_WORD = 12
    LETTERS_A_SHORTCUT = 8  # for each element: what it costs to find all words anew


cdef struct listing_t:
    # The elements so far by their base images, with a hash table of their numbers plus 1.
    int count, length, mask
    int* images
    int* slots


cdef struct words_t:
    # Words in the generators and in shortcuts, which are added when long words have cost as much as one.
    int count
    long long spent
    int* steps[MOST_STEPS]
    int* parent
    int* letter
    int* word


cdef class ElementGraph:
    def __cinit__(self, rows, base, int order, progress):
        if not 1 <= order < 1 << 28:
            raise ValueError("the group cannot be listed")
        self._arrays, self.c.order, self.length = [], order, len(base)
        self._list(rows, array(base, int32), progress)
        self._find_classes(progress)
        self._find_powers(progress)

    cdef int* allocated(self, Py_ssize_t count) except NULL:
        """Zeros that live as long as the graph."""
        made = zeros(max(count, 1), int32)
        self._arrays.append(made)
        return own(made)

    cdef int _list(self, rows, base, progress) except -1:
        cdef graph_t* graph = &self.c
        cdef const int* stop = flag_of(progress)
        cdef int i, degree = rows.shape[1], n = graph.order
        cdef int* row = checked_rows(rows, degree)
        cdef int* used[MOST_STEPS]
        cdef listing_t listing
        cdef bint fits = True
        slots = zeros(slots_for(n), int32)
        graph.parent, graph.letter = self.allocated(n), self.allocated(n)
        self.images = self.allocated(<Py_ssize_t> (n + 1) * self.length)
        listing.count, listing.length, listing.mask = 1, self.length, len(slots) - 1
        listing.images, listing.slots = self.images, own(slots)
        copy_row(self.images, checked(base, self.length, 0, degree), self.length)
        slot_of(&listing, self.images)[0] = 1
        self.generators = []
        for i in range(len(rows)):
            if not product_slot(&listing, 0, row)[0] and graph.rank < MOST_STEPS // 2:
                used[graph.rank], graph.steps[graph.rank] = row, self.allocated(n)
                graph.rank += 1
                with nogil:
                    fits = close(graph, &listing, used, stop)
                progress.check()
            self.generators.append(product_slot(&listing, 0, row)[0] - 1)
            if not fits or self.generators[i] < 0:
                raise ValueError("the group has more elements than stated")
            row += degree
        if listing.count != n:
            raise ValueError("the group has fewer elements than stated")
        return 0

    cdef int _find_classes(self, progress) except -1:
        cdef graph_t* graph = &self.c
        cdef int i, x, n = graph.order
        self.classes, self.class_sizes, spare = empty(n, int32), zeros(n, int32), zeros(n, int32)
        cdef int* left = own(spare)
        graph.classes, graph.class_sizes = own(self.classes), own(self.class_sizes)
        graph.inverse = self.allocated(n)
        set_identity(graph.classes, n)
        for i in range(graph.rank):  # at first, conjugates[i] is x -> s^-1 x
            graph.conjugates[i] = self.allocated(n)
            with nogil:
                left_row(graph, graph.steps[i][0], left)
                invert(graph.conjugates[i], left, n)
            progress.check()
        for x in range(1, n):
            graph.inverse[x] = graph.conjugates[graph.letter[x]][graph.inverse[graph.parent[x]]]
        for i in range(graph.rank):
            with nogil:
                for x in range(n):
                    graph.conjugates[i][x] = graph.steps[i][graph.conjugates[i][x]]
                    unite(graph.classes, x, graph.conjugates[i][x])
            progress.check()
        flatten(graph.classes, n)
        for x in range(n):
            graph.class_sizes[graph.classes[x]] += 1
        for x in range(n):
            graph.class_sizes[x] = graph.class_sizes[graph.classes[x]]
        return 0

    cdef int _find_powers(self, progress) except -1:
        cdef graph_t* graph = &self.c
        cdef const int* stop = flag_of(progress)
        cdef int x = 0, order = 0, n = graph.order
        cdef words_t words
        self.orders, self.fusion, self.powers = zeros(n, int32), zeros(n, int32), zeros((3, n), int32)
        spare, shortcuts = zeros((5, n), int32), []
        cdef int* cycle = own(spare)
        cdef int* queue = cycle + n
        cdef int* powers = own(self.powers)
        cdef int* fusion = own(self.fusion)
        graph.orders, graph.generator_counts = own(self.orders), self.allocated(n)
        graph.orders[0] = graph.generator_counts[0] = 1
        words.count, words.spent, words.steps = graph.rank, 0, graph.steps
        words.word, words.parent, words.letter = queue + n, queue + 2 * n, queue + 3 * n
        copy_row(words.parent, graph.parent, n)
        copy_row(words.letter, graph.letter, n)
        while True:
            with nogil:
                while x < n and not stopped(stop):
                    if not graph.orders[x]:
                        order = list_powers(&words, x, n, cycle)
                        if not order:
                            break
                        describe_cycle(graph, cycle, order, powers, fusion, queue, stop)
                    x += 1
            progress.check()
            if x == n:
                return 0
            shortcuts.append(zeros(n, int32))
            words.steps[words.count] = own(shortcuts[len(shortcuts) - 1])
            with nogil:
                left_row(graph, x, queue)
                right_row(graph, queue, words.steps[words.count])
                words.count, words.spent = words.count + 1, 0
                find_words(&words, n, queue)

    @property
    def order(self):
        return self.c.order

    @property
    def needed(self):
        return [self.c.steps[i][0] for i in range(self.c.rank)]

    def rows(self, Table table not None, numbers, progress):
        cdef int i, depth, point = 0, count = len(numbers), degree = table.degree
        cdef int* element = checked(numbers, count, 0, self.c.order)
        if table.length != self.length:
            raise ValueError("the table has another base")
        result, spare = empty((count, degree), int32), empty(degree, int32)
        cdef int* out = own(result)
        cdef int* inverse = own(spare)
        for i in range(count):
            progress.check()
            set_identity(inverse, degree)
            for depth in range(self.length):
                point = self.images[<Py_ssize_t> element[i] * self.length + depth]
                if point >= degree or table.c[depth].place[inverse[point]] < 0:
                    raise ValueError("the table is not this group's")
                with nogil:
                    strip(table.c[depth], inverse, degree, inverse[point])
            invert(out + <Py_ssize_t> i * degree, inverse, degree)
        return result

    def commutators(self, int element):
        cdef int n = self.c.order
        if not 0 <= element < n:
            raise IndexError("there is no such element")
        result, spare = empty(n, int32), zeros(n, int32)
        cdef int* out = own(result)
        cdef int* right = own(spare)
        with nogil:
            left_row(&self.c, element, out)
            right_row(&self.c, out, right)
            commutator_row(&self.c, right, out)
        return result

    def cosets(self, numbers, progress):
        cdef int i, x, count = len(numbers), n = self.c.order
        cdef int* element = checked(numbers, count, 0, n)
        result, spare, generators = empty(n, int32), empty(n, int32), []
        cdef int* forest = own(result)
        cdef int* left = own(spare)
        set_identity(forest, n)
        for i in range(count):
            if find(forest, element[i]):
                generators.append(element[i])
                with nogil:
                    left_row(&self.c, element[i], left)
                    for x in range(n):
                        unite(forest, x, left[x])
                progress.check()
        flatten(forest, n)
        return result, generators


cdef inline int* slot_of(const listing_t* listing, const int* images) noexcept nogil:
    """Where the element with these base images is entered, or is to be."""
    cdef unsigned int key = 0
    cdef int i, length = listing.length
    for i in range(length):
        key = (key + images[i]) * 0x9E3779B1U
    i = mixed(key) & listing.mask
    while listing.slots[i] and memcmp(
        listing.images + <Py_ssize_t> (listing.slots[i] - 1) * length, images, length * sizeof(int)
    ):
        i = (i + 1) & listing.mask
    return listing.slots + i


cdef inline int* product_slot(const listing_t* listing, int element, const int* row) noexcept nogil:
    """The product's base images are left after those of the last element."""
    cdef const int* images = listing.images + <Py_ssize_t> element * listing.length
    cdef int* product = listing.images + <Py_ssize_t> listing.count * listing.length
    cdef int i
    for i in range(listing.length):
        product[i] = row[images[i]]
    return slot_of(listing, product)


cdef bint close(graph_t* graph, listing_t* listing, int** rows, const int* stop) noexcept nogil:
    """Lists what the last generator adds. False if that is too much."""
    cdef int x = 0, i, known = listing.count
    cdef int* slot
    while x < listing.count and not stopped(stop):
        for i in range(graph.rank - 1 if x < known else 0, graph.rank):
            slot = product_slot(listing, x, rows[i])
            if not slot[0]:
                if listing.count == graph.order:
                    return False
                graph.parent[listing.count], graph.letter[listing.count] = x, i
                listing.count += 1
                slot[0] = listing.count
            graph.steps[i][x] = slot[0] - 1
        x += 1
    return True


cdef void find_words(words_t* words, int n, int* queue) noexcept nogil:
    cdef int done = 0, count = 1, i, x, y
    fill(words.parent, -1, n)
    words.parent[0] = queue[0] = 0
    while done < count < n:
        x, done = queue[done], done + 1
        for i in range(words.count):
            y = words.steps[i][x]
            if words.parent[y] < 0:
                words.parent[y], words.letter[y], queue[count] = x, i, y
                count += 1


cdef int list_powers(words_t* words, int element, int n, int* cycle) noexcept nogil:
    """Returns the element's order, or 0 if it should first become a shortcut."""
    cdef int length = 0, order = 1, x = element, i
    while x:
        words.word[length], x, length = words.letter[x], words.parent[x], length + 1
    x = element
    while x and order < n:
        cycle[order], order = x, order + 1
        for i in range(length - 1, -1, -1):
            x = words.steps[words.word[i]][x]
        if length > SHORT_WORD and words.count < MOST_STEPS:
            words.spent += length
            if words.spent > <long long> LETTERS_A_SHORTCUT * n:
                return 0
    return order


cdef void describe_cycle(
    graph_t* graph, const int* cycle, int size, int* powers, int* fusion, int* queue, const int* stop
) noexcept nogil:
    """Fills in what is unknown about a cyclic group's elements and their conjugates, subgroup by subgroup."""
    cdef int n = graph.order, stride, order, prime, rest, unit, units, fused, k, x
    cdef unsigned int exponents
    for stride in range(1, size // 2 + 1):
        if size % stride or graph.orders[cycle[stride]]:
            continue
        order = rest = size // stride
        prime = unit = 2
        while order % prime:
            prime += 1
        while rest % prime == 0:
            rest //= prime
        while gcd(unit, order) > 1:
            unit += 1
        units = fused = exponents = 0
        for k in range(1, order):
            if stopped(stop):
                return
            if graph.classes[cycle[k * stride]] == graph.classes[cycle[stride]]:
                fused, exponents = fused + 1, exponents + mixed(k)
            units += gcd(k, order) == 1
        for k in range(1, order):
            if stopped(stop):
                return
            x = cycle[k * stride]
            if not graph.orders[x] and gcd(k, order) == 1:
                graph.orders[x], fusion[x] = order, exponents >> 2
                graph.generator_counts[x] = units if fused == graph.class_sizes[x] else 1
                powers[x] = cycle[<long long> k * prime % order * stride]
                powers[n + x] = cycle[<long long> k * unit % order * stride]
                powers[2 * n + x] = cycle[<long long> k * rest % order * stride]
                describe_class(graph, x, powers, fusion, queue)


cdef void describe_class(graph_t* graph, int element, int* powers, int* fusion, int* queue) noexcept nogil:
    cdef int n = graph.order, done = 0, count = 1, i, k, x, y
    queue[0] = element
    while done < count < graph.class_sizes[element]:
        x, done = queue[done], done + 1
        for i in range(graph.rank):
            y = graph.conjugates[i][x]
            if not graph.orders[y]:
                graph.orders[y], fusion[y] = graph.orders[element], fusion[element]
                graph.generator_counts[y] = graph.generator_counts[element]
                for k in range(3):
                    powers[k * n + y] = graph.conjugates[i][powers[k * n + x]]
                queue[count], count = y, count + 1


cdef inline int gcd(int a, int b) noexcept nogil:
    while b:
        a, b = b, a % b
    return a
