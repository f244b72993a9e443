format: 1
title: Functions of a sine or a secant
description: >
  Products of powers of functions of one sine, cosine, secant or cosecant, circular or hyperbolic.
  The simplest integrals of each kind come first. One reduction leads everything else to them.

definitions:
  z: e + f*x
  # u is a piecewise constant times v^p*(1 - v)^m*(1 - w)^n*dv/dx.
  leading_term: >
    merge_trig_powers(u*v/(derivative(v)*trig_simplify(1 - v)^m*trig_simplify(1 - w)^n))
    /simplify(p + 1)
  series: >
    if(n == 0, hyp2f1(-m, p + 1, p + 2, trig_simplify(v)),
    appellf1(p + 1, -m, -n, p + 2, trig_simplify(v), trig_simplify(w)))

variants:
  # C(z) is the derivative of S(z), and S(z) == cos(2*half(z)).
  circular:
    - {S: sin, C(z): cos(z), half(z): z/2 - pi/4}
    - {S: cos, C(z): -sin(z), half(z): z/2}

chapters:
  - sine/reciprocal.yaml
  - sine/elliptic-one-root.yaml
  - sine/elliptic-two-roots.yaml
  - sine/elliptic-sine-cosine.yaml
  - sine/direct.yaml
  - sine/reduction.yaml
  - sine/remainders.yaml
