"""How conditions are said in words, and which names are Greek letters."""

PRIME = "\u02b9"  # a letter, so `f'` can be read as one name

# What is said of one argument, and of several.
PREDICATES = {
    "integer": ("an integer", "integers"),
    "natural": ("a positive integer", "positive integers"),
    "half_integer": ("half an odd integer", "halves of odd integers"),
    "rational": ("rational", "rational"),
    "fraction": ("a fraction", "fractions"),
    "even": ("even", "even"),
    "odd": ("odd", "odd"),
    "real": ("real", "real"),
    "free": ("constant", "constant"),
    "polynomial": ("a polynomial", "polynomials"),
    "rational_function": ("a rational function", "rational functions"),
    "algebraic": ("algebraic", "algebraic"),
    "irreducible": ("irreducible", "irreducible"),
    "looks_positive": ("written as positive", "written as positive"),
    "looks_negative": ("written as negative", "written as negative"),
}

GREEK = {
    "alpha": "α", "beta": "β", "delta": "δ", "Delta": "Δ", "theta": "θ", "mu": "μ", "nu": "ν",  # noqa: RUF001
    "phi": "φ", "psi": "ψ", "omega": "ω", "rho": "ρ", "sigma": "σ", "tau": "τ",  # noqa: RUF001
    "gamma": "γ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "kappa": "κ", "lambda": "λ", "xi": "ξ",  # noqa: RUF001
    "chi": "χ", "Theta": "Θ", "Sigma": "Σ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω",
}  # fmt: skip
