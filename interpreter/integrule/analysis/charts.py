"""From cells with values to one `Piecewise`, with few branches and short conditions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from integrule.analysis.atlas import MAX_VISITS, NOT_EVALUATED, Atlas, Cell, Space
from integrule.analysis.region import Region, has_parameters
from integrule.engine.provisos import as_inequality, nonzero_factors
from integrule.errors import Undecided
from integrule.terms.conditions import TRUE, Branch, all_of, any_of, piecewise
from integrule.terms.term import ZERO, Term, node
from integrule.terms.traversal import symbols_of

_HEADS = {(">", True): "Gt", (">", False): "Ge", ("<", True): "Lt", ("<", False): "Le"}


@dataclass(eq=False)
class Group:
    """The cells in which one formula holds."""

    value: Term
    cells: list[Cell[Any]]


def inequality(term: Term, is_strict: bool) -> Term:
    left, relation, right = as_inequality(term)
    return node(_HEADS[relation, is_strict], (left, right))


def divides_by(term: Term, group: Group) -> bool:
    """Whether the group's formula has no value where the term is zero."""
    return not {*nonzero_factors(ZERO, ZERO, [term])}.isdisjoint(
        nonzero_factors(ZERO, group.value, ())
    )


def charted(
    groups: Sequence[Group],
    space: Space,
    known: Sequence[Term],
    is_strict: Callable[[Term, Group], bool],
) -> list[Branch]:
    """The groups fill the part of the space where each of `known` is positive.

    A condition need only tell its cell from those of later branches.
    """
    branches = []
    for index, group in enumerate(groups[:-1]):
        later = [[*known, *cell.positive] for other in groups[index + 1 :] for cell in other.cells]
        regions: list[list[Term]] = []
        for cell in group.cells:
            if any(all(space.implies(cell.positive, term) for term in done) for done in regions):
                continue
            kept = space.essential(cell.positive, known)
            for term in kept[::-1]:
                others = [other for other in kept if other is not term]
                if all(space.is_empty([*others, *positive]) for positive in later):
                    kept = others
            regions.append(kept)
        relations = [[inequality(term, is_strict(term, group)) for term in r] for r in regions]
        branches.append((group.value, any_of(map(all_of, relations))))
    return [*branches, (groups[-1].value, TRUE)]


class Everywhere(NamedTuple):
    """`value` holds where each of `nonzero` is so. On the `edges` it is a limit from one side."""

    value: Term
    nonzero: list[Term]
    edges: list[Term]


def everywhere(subject: Term, formula_in: Callable[[Region], Term]) -> Everywhere:
    """One term from the formulas of all regions of the subject's parameters. Raises `Undecided`."""
    space = Space(sorted(filter(has_parameters, symbols_of(subject)), key=lambda name: name.key))
    atlas = Atlas(space, formula_in)
    while atlas.pending and not atlas.errors and atlas.visits < MAX_VISITS:
        atlas.explore()
    for error in atlas.errors:
        raise error if isinstance(error, Undecided) else Undecided(NOT_EVALUATED)
    if atlas.unknown or not atlas.cells:
        raise Undecided("not every region of the parameters could be covered")
    values = dict.fromkeys(cell.found for cell in atlas.cells)
    groups = [Group(v, [cell for cell in atlas.cells if cell.found is v]) for v in values]
    regions = [cell.region for cell in atlas.cells]
    return Everywhere(
        piecewise(charted(groups, space, (), divides_by)),
        [*atlas.gaps, *[term for region in regions for term in region.nonzero]],
        [term for region in regions for term in region.edges],
    )
