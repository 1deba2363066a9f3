"""Tests of the reference itself, in floats, from the problem's own data.

Some hand methods borrow the reference's geometry or its sums of loads. A fault there would be on both sides of every
comparison, so these use none of it. Each gives what it finds wrong, or None.
"""
