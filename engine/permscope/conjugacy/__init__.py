"""The conjugacy classes of elements, and what is counted from them."""
