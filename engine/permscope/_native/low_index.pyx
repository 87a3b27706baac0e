"""The backtrack search through partial coset tables."""

from numpy import full, int32, zeros

from permscope._native.common cimport checked, flag_of, own, stopped

cdef enum:
    GAP, IMAGE, MARK, ROWS, FRAME  # a choice: its entry, the last value tried, and the state to go back to


cdef class TableSearch:
    cdef readonly object table
    cdef readonly int most_rows
    cdef public long long work
    cdef object _arrays
    cdef int width, index, rows, depth, made, power_count, cost
    cdef int* entries
    cdef int* trail
    cdef int* frames
    cdef int* new_number
    cdef int* old_number
    cdef const int* stop
    cdef const int* letters
    cdef const int* turns
    cdef const int* first_turn
    cdef const int* powers

    def __init__(self, int width, int index, letters, turns, first_turn, powers, work):
        if width < 2 or width % 2 or index < 1 or <long long> width * index > 1 << 26:
            raise ValueError("no table has this size")
        self.letters = checked(letters, len(letters), 0, width)
        self.turns = checked(turns, 2 * len(turns), 0, len(letters) + 1)
        self.first_turn = checked(first_turn, width + 1, 0, len(turns) + 1)
        self.powers = checked(powers, 3 * len(powers), 0, 0x7FFFFFFF)
        if (powers[:, :2] > len(letters)).any():
            raise IndexError("a root lies outside the letters")
        self.table = full((index, width), -1, int32)
        trail, frames = zeros(index * width, int32), zeros((index * width + 1, FRAME), int32)
        numbers = full((2, index), -1, int32)
        self._arrays = letters, turns, first_turn, powers, trail, frames, numbers
        self.entries, self.trail, self.frames = own(self.table), own(trail), own(frames)
        self.new_number = own(numbers)
        self.old_number = self.new_number + index
        self.width, self.index, self.power_count, self.work = width, index, len(powers), work
        self.cost = width + len(turns)
        self.frames[IMAGE], self.frames[ROWS], self.most_rows = -1, 1, 1

    def advance(self, progress):
        cdef int found = 0
        self.stop = flag_of(progress)
        with nogil:
            while not found and self.depth >= 0 and self.work > 0 and not stopped(self.stop):
                found = self.step()
        progress.check()
        return found

    cdef int step(self) noexcept nogil:
        """Tries the next value of the latest choice. Not 0 only for a table that is an answer."""
        cdef int* frame = self.frames + FRAME * self.depth
        cdef int gap = frame[GAP], letter = gap % self.width, image = frame[IMAGE] + 1, symmetries
        self.take_back(frame[MARK])
        self.rows = frame[ROWS]
        while image < self.rows and self.entries[image * self.width + (letter ^ 1)] >= 0:
            image += 1
        if image > self.rows or image == self.index:
            self.depth -= 1
            return 0
        frame[IMAGE] = image
        self.rows += image == self.rows
        self.most_rows = max(self.most_rows, self.rows)
        self.work -= self.cost
        if not self.deduce(gap // self.width, letter, image):
            return 0
        symmetries = self.symmetries()
        if not symmetries:
            return 0
        while gap < self.rows * self.width and self.entries[gap] >= 0:
            gap += 1
        if gap == self.rows * self.width:
            return symmetries if self.rows == self.index and self.powers_close() else 0
        self.depth += 1
        frame += FRAME
        frame[GAP], frame[IMAGE], frame[MARK], frame[ROWS] = gap, -1, self.made, self.rows
        return 0

    cdef inline void enter(self, int coset, int letter, int image) noexcept nogil:
        self.entries[coset * self.width + letter] = image
        self.entries[image * self.width + (letter ^ 1)] = coset
        self.trail[self.made] = coset * self.width + letter
        self.made += 1

    cdef void take_back(self, int mark) noexcept nogil:
        cdef int place
        while self.made > mark:
            self.made -= 1
            place = self.trail[self.made]
            self.entries[self.entries[place] * self.width + (place % self.width ^ 1)] = -1
            self.entries[place] = -1

    cdef bint deduce(self, int coset, int letter, int image) noexcept nogil:
        """Makes the entry and those that follow. False if a relator breaks."""
        cdef int done = self.made, width = self.width, turn, front, back, i, j
        cdef const int* word = self.letters
        cdef const int* entries = self.entries
        self.enter(coset, letter, image)
        while done < self.made:
            coset, letter = self.trail[done] // width, self.trail[done] % width
            done += 1
            for turn in range(self.first_turn[letter], self.first_turn[letter + 1]):
                front, back, i, j = coset, coset, self.turns[2 * turn], self.turns[2 * turn + 1] - 1
                while i <= j and entries[front * width + word[i]] >= 0:
                    front, i = entries[front * width + word[i]], i + 1
                while i <= j and entries[back * width + (word[j] ^ 1)] >= 0:
                    back, j = entries[back * width + (word[j] ^ 1)], j - 1
                if i > j and front != back:
                    return False
                if i == j:
                    self.enter(front, word[i], back)
        return True

    cdef int symmetries(self) noexcept nogil:
        """From how many cosets the table reads the same, as far as it is known. 0 if from one it reads less."""
        cdef int start, sign, count = 1
        for start in range(1, self.rows):
            sign = self.compare_from(start)
            if sign < 0:
                return 0
            count += sign == 0
        return count

    cdef int compare_from(self, int start) noexcept nogil:
        cdef int numbered = 1, row = 0, sign = 0, letter, own_entry, other
        self.old_number[0], self.new_number[start] = start, 0
        while row < numbered and sign == 0:
            for letter in range(self.width):
                own_entry = self.entries[row * self.width + letter]
                other = self.entries[self.old_number[row] * self.width + letter]
                if own_entry < 0 or other < 0:
                    sign = 1
                    break
                if self.new_number[other] < 0:
                    self.old_number[numbered], self.new_number[other] = other, numbered
                    numbered += 1
                sign = self.new_number[other] - own_entry
                if sign:
                    break
            row += 1
        for row in range(numbered):
            self.new_number[self.old_number[row]] = -1
        return sign

    cdef bint powers_close(self) noexcept nogil:
        """Whether the length of each cycle of each root divides its exponent."""
        cdef int coset, point, length, number, i
        cdef const int* power
        cdef int* images = self.old_number
        for number in range(self.power_count):
            power = self.powers + 3 * number
            self.work -= power[1] - power[0]
            for coset in range(self.rows):
                if stopped(self.stop):
                    return False
                point = coset
                for i in range(power[0], power[1]):
                    point = self.entries[point * self.width + self.letters[i]]
                images[coset] = point
            for coset in range(self.rows):
                point, length = images[coset], 1
                while point != coset:
                    point, length = images[point], length + 1
                if power[2] % length:
                    return False
        return True
