"""Random expressions, as syntax trees and as terms."""

from hypothesis import reject
from hypothesis import strategies as st

from integrule.errors import TooLargeError
from integrule.text.reading import build

numbers = st.sampled_from([0, 1, -1, 2, -2, 3, 6, -8, [".", 1, 2], [".", -3, 2], [".", 2, 3]])
leaves = numbers | st.sampled_from(["x", "x", "x", "a", "b", "c", "I", "pi", "E"])
exponents = numbers | st.sampled_from(["a", "x", ["+", "b", 1]])
functions = st.sampled_from(["sin", "cos", "tan", "sec", "sinh", "coth", "log", "exp", "atan"])


def _compound(parts):
    several = st.lists(parts, min_size=2, max_size=3)
    return st.one_of(
        several.map(lambda args: ["+", *args]),
        several.map(lambda args: ["*", *args]),
        st.tuples(st.just("^"), parts, exponents).map(list),
        st.tuples(functions, parts).map(list),
    )


trees = st.recursive(leaves, _compound, max_leaves=9)


def built(tree):
    try:
        return build(tree)
    except (ZeroDivisionError, TooLargeError):
        reject()


terms = trees.map(built)
