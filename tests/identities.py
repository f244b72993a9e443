"""A numerical test of the `identity` of a method, with the equations of its `where` as given.

Any function or constant that they leave open is an arbitrary one. The sides of an equation between
integrals are differentiated.
"""

import random

import mpmath
from mpmath import mp, mpf

from integrule.book.statements import MATHEMATICS, parse_statement
from integrule.text.reading import subtrees
from integrule.text.wording import PRIME

FUNCTIONS_OF_X = set("uvwPQRS")
OTHER_NAMES = {
    "elliptic_f": "ellipf", "elliptic_e": "ellipe", "elliptic_pi": "ellippi", "Ei": "ei",
    "LambertW": "lambertw", "Si": "si", "Ci": "ci", "uppergamma": "gammainc", "Abs": "fabs",
}  # fmt: skip
CONSTANTS = {"I": mpmath.j, "pi": mpmath.pi, "E": mpmath.e}
STEP = mpf(2) ** -32
SAMPLES = 12


def is_call(tree, head):
    return isinstance(tree, list) and tree[0] == head


def equations(tree):
    if is_call(tree, "and"):
        return [each for part in tree[1:] for each in equations(part)]
    return [tree] if is_call(tree, "==") else []


def slope(function, x):
    return (function(x + STEP) - function(x - STEP)) / (2 * STEP)


class Sample:
    def __init__(self, rule, seed):
        self.seed, self.tangents, self.solved, self.defined = seed, {}, {}, {}
        texts = [rule.identity, *MATHEMATICS.findall(rule.where)]
        trees = [parse_statement(text) for text in texts]
        names = {part for tree in trees for part in subtrees(tree) if isinstance(part, str)}
        self.varying = FUNCTIONS_OF_X | {name.rstrip(PRIME) for name in names if PRIME in name}
        for _, left, right in [each for tree in trees[1:] for each in equations(tree)]:
            name, *parameters = left if isinstance(left, list) else [left]
            if name.isidentifier():
                self.defined[name] = (parameters, right)
            else:
                self.solve(["+", left, ["*", -1, right]])

    def solve(self, zero):
        """A relation between constants fixes the last of them."""
        name = max(part for part in subtrees(zero) if isinstance(part, str))
        self.solved[name] = mpmath.findroot(lambda z: self.value(zero, {name: z}), 0.6 + 0.7j)

    def arbitrary(self, *key):
        return mpf(random.Random(repr((self.seed, key))).uniform(0.2, 1.2))

    def value(self, tree, scope):
        if isinstance(tree, int):
            return mpf(tree)
        if isinstance(tree, str):
            return self.name(tree, scope)
        head, *args = tree
        if head == "Subst":
            return self.value(args[0], {**scope, args[1]: self.value(args[2], scope)})
        if head == "Int":  # its tangent at the first point where it is asked for
            if id(tree) not in self.tangents:
                self.tangents[id(tree)] = (self.value(args[0], scope), scope[args[1]])
            rate, start = self.tangents[id(tree)]
            return rate * (scope[args[1]] - start)
        return self.call(head, [self.value(arg, scope) for arg in args], scope)

    def name(self, name, scope):
        for known in (scope, CONSTANTS, self.solved):
            if name in known:
                return known[name]
        if name in self.defined and not self.defined[name][0]:
            return self.value(self.defined[name][1], scope)
        if name.endswith(PRIME):
            return slope(lambda x: self.name(name[:-1], {**scope, "x": x}), scope["x"])
        if name in self.varying:
            return self.call(name, [scope["x"]], scope)
        return self.arbitrary(name)

    def call(self, head, args, scope):
        arithmetic = {"+": mpmath.fsum, "*": mpmath.fprod, "[]": list}
        if head in arithmetic:
            return arithmetic[head](args)
        if head == "prod":  # one parameter stands for a list of them
            return args[0]
        if head == "SingularityFunction":
            return (args[0] - args[1]) ** args[2] if args[0] > args[1] else mpf(0)
        if head == "Heaviside":
            return mpf(args[0] > 0)
        if head == "hyper":
            return mpmath.hyper(*[p if isinstance(p, list) else [p] for p in args[:2]], args[2])
        if head in self.defined and (parameters := self.defined[head][0]):
            bound = dict(zip(parameters, args, strict=True))
            return self.value(self.defined[head][1], scope | bound)
        if head.endswith(PRIME):
            return slope(lambda z: self.call(head[:-1], [z], scope), args[0])
        if len(head) > 1 or head == "^":
            return getattr(mpmath, "power" if head == "^" else OTHER_NAMES.get(head, head))(*args)
        return mpmath.exp(sum(self.arbitrary(head, k) * z for k, z in enumerate([-2, *args])))

    def holds(self, equation):
        has_steps = any(is_call(part, "SingularityFunction") for part in subtrees(equation))
        x, sides = self.arbitrary("x") * (2 if has_steps else 0.5), []
        variable = equation[1][2] if is_call(equation[1], "Int") else "x"
        for side in equation[1:]:
            value = self.value(side, {variable: x})
            if any(is_call(part, "Int") for part in subtrees(equation)):
                value = (self.value(side, {variable: x + STEP}) - value) / STEP
            sides.append(value)
        return bool(sides[0] or not has_steps) and abs(sides[0] - sides[1]) <= 1e-6 * abs(sides[0])


def identity_holds(rule):
    """At some sample, because an identity may leave the branches of its roots to the prose."""
    found = equations(parse_statement(rule.identity))
    with mp.workdps(35):
        return bool(found) and all(
            any(Sample(rule, seed).holds(equation) for seed in range(SAMPLES)) for equation in found
        )
