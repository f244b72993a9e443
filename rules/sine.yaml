format: 1
title: Functions of a sine or a secant
description: >
  Products of powers of functions of one sine, cosine, secant or cosecant, circular or hyperbolic.
  The simplest integrals of each kind come first. One reduction leads everything else to them.

definitions:
  trigonometric(u): has(u, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch)
  hyperbolic(u): has(u, sinh, cosh, tanh, coth, sech, csch)
  z: e + f*x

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
  - sine/reduction.yaml
