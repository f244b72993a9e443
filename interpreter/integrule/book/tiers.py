"""Which names of the shipped book a user's file sees.

Plain words are all that a formula needs. They and the other released names keep their meaning in
every release. Whatever is not listed here is private to the shipped books: a user's file may have
a function, a definition or an operator of the same name, and sees ours only if a rule `borrows` it.
So these lists are closed until the notation has a new format.
"""

from __future__ import annotations

from functools import cache

from integrule.algebra.vocabulary import Word, words

PLAIN, RELEASED, PRIVATE = "plain", "released", "private"
FORMULA, METHOD = "formula", "method"  # the kinds of rule, which its words decide

_PLAIN_WORDS = """
    integer half_integer rational fraction even odd real integer_part fractional_part gcd mod
    maximum looks_positive looks_negative root simplify factor collect expand distribute numerator
    denominator free one_of has contains algebraic polynomial rational_function degree coefficient
    divide partial_fractions derivative at slope zero_of same without_jumps irreducible
    product_to_sum
"""
_OTHER_WORDS = """
    angle angle_with_cosine argument argument_base argument_exponent argument_logarithm
    argument_part as_constant as_function_of beside_waves best_origin bezout binomial_fractions
    cancel_inverses centre changed combination common_angle common_exponent complex_roots cos_pi
    cube_roots cubic_zero derivative_series difference_of_squares euler_form euler_sum
    even_and_odd even_in_cosine even_in_sine even_variable expand_roots expand_waves expansion
    exponential few_branch_points fewest_roots function_of_exponential growth_rate has_linear_wave
    has_parameters has_sine_cosine_root has_tangent_binomial highest_exponent in_angle
    in_double_angle in_powers_of_base in_terms_of in_terms_of_argument in_terms_of_inverse
    in_terms_of_linear in_terms_of_trig in_terms_of_wave inner_linear innermost invert is_sum
    linear_argument linear_arguments linear_factor linear_fractions log_derivative
    log_derivative_in logarithmic main_sine main_trig merge_exponentials merge_powers
    merge_trig_powers merge_trig_roots monomial_powers net_degree new_constant only_in_arguments
    osculating_power parametrise plain_bases pole_pair pole_variable polynomial_arguments
    polynomial_bases polynomial_solution power_in power_step powers_in precedes
    quadratic_factor quadratic_radicand quadratic_residues radicand_count rational_exponents
    rationalise_root rationalise_two_roots rationalising_root repeated_nonlinear_pole replace
    root_in_sum root_name root_ratio scaled_angle separate_powers several_angles shifted_to
    short_derivative simple_fraction simple_poles simplify_bases sin_pi
    sine_and_cosine_coefficients sine_and_cosine_exponents sine_cosine_powers singularities size
    solve_by_ansatz solve_first_order spacing split_by_function split_by_parity split_chain
    split_exponential split_homogeneous split_linear_roots split_monomial split_powers
    split_primitives split_rational split_tangent split_transcendental_power split_trig_rational
    split_trigonometric spread_power sum_of_logarithms symmetric_denominators tangent_in
    terms_without_new_primitives times_derivative times_powers to_exponentials to_sine_and_cosine
    trig_argument trig_derivative trig_monomial trig_of trig_product trig_rational
    trig_root_variable trig_simplify trig_variable upper_roots vanishing_at_poles wave_polynomial
    where_zero with_prime_bases with_sine_and_cosine with_standard_arguments
"""
PLAIN_WORDS = frozenset(_PLAIN_WORDS.split())
RELEASED_WORDS = PLAIN_WORDS | frozenset(_OTHER_WORDS.split())

RELEASED_DECLARATIONS = {
    "operators": ("Int",),
    "kinds": ("u", "v", "w", "P", "Q", "R", "F", "G", "H"),
    "variants": ("sine",),
    "definitions": (
        "natural", "circular", "hyperbolic", "trigonometric", "has_waves", "has_inverse",
        "has_logarithm", "has_primitive", "remainder_by_parts",
    ),
}  # fmt: skip

# Released rules that a wider one has made needless, each with that one. Their ids keep working.
SUCCESSORS = {
    "cancelling-sum.lower-power-of-sine": "ansatz.undetermined-coefficients",
    "cancelling-sum.raise-power-of-sine": "ansatz.undetermined-coefficients",
    "cancelling-sum.raise-power-of-tangent": "ansatz.undetermined-coefficients",
}

_PRIVATE_PREFIX = "book."  # no name that a user can write has a dot
# Every file writes the first as `Int(u, x, a, b)`. A rule for any of them is decided in a region.
DEFINITE, SERIES, VALUE = (_PRIVATE_PREFIX + name for name in ("Definite", "Series", "Value"))


def tier_of(word: str) -> str:
    return PLAIN if word in PLAIN_WORDS else RELEASED if word in RELEASED_WORDS else PRIVATE


@cache
def released_words() -> dict[str, Word]:
    return {name: word for name, word in words().items() if name in RELEASED_WORDS}


def shipped_head(operator: str) -> str:
    """The head that terms have for an operator which a shipped file declares by this name."""
    is_released = operator in RELEASED_DECLARATIONS["operators"]
    return operator if is_released else _PRIVATE_PREFIX + operator


def private_name(head: str) -> str:
    """What rules call the private operator with this head. It is empty for any other head."""
    return head.removeprefix(_PRIVATE_PREFIX) if head.startswith(_PRIVATE_PREFIX) else ""
