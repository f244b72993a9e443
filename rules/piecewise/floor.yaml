format: 1
title: The floor, the ceiling and remainders
rules:
  - id: floor.alone
    variants:
      - {S: floor, k: 1}
      - {S: ceiling, k: -1}
    pattern: Int(S(a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    result: S(z)*(2*z - S(z) - k)/(2*b)
    derivation: the area under a staircase
    basis: the whole steps below n = floor(z) have the area n*(n - 1)/2, and the last one n*(z - n)
    reference: derived
    examples: [floor(x), ceiling(2*x + 1)]

  - id: floor.fractional-part
    pattern: Int(frac(a + b*x), x)
    optional: [a, b]
    let:
      z: a + b*x
    result: (floor(z) + frac(z)^2)/(2*b)
    derivation: the area under a sawtooth
    basis: each whole tooth has the area 1/2
    reference: derived
    examples: [frac(x)]

  - id: floor.remainder
    pattern: Int(Mod(a + b*x, p), x)
    optional: [a, b]
    let:
      z: a + b*x
    result: (p^2*floor(z/p) + Mod(z, p)^2)/(2*b)
    derivation: the area under a sawtooth
    basis: each whole tooth has the area p^2/2
    reference: derived
    examples:
      - Mod(x, 3)

  - id: floor.definitions
    form: Int(f(x, frac(z)), x)
    identity: Int(f(x, frac(z)), x) == Int(f(x, z - floor(z)), x)
    where: Likewise $Mod(z, p) == z - p*floor(z/p)$ and $ceiling(z) == -floor(-z)$.
    pattern: Int(u, x)
    conditions:
      - has(u, frac, Mod, ceiling)
    result: Int(in_floors(u), x)
    decisive: true
    derivation: writing with the floor
    basis: frac(z) = z - floor(z), Mod(z, p) = z - p*floor(z/p) and ceiling(z) = -floor(-z)
    reference: derived
    examples:
      - x*frac(x)
      - Mod(x, 2)^2

  - id: floor.within-function
    form: Int(f(x, floor(z)), x)
    identity: Int(f(x, floor(z)), x) == V(x, floor(z)) - S(floor(z))
    where: >
      $z$ is linear in $x$, $V(x, k)$ is an integral of $f(x, k)$ for a constant $k$, and
      $S(k) - S(k - 1) == V(r, k) - V(r, k - 1)$ for the $r$ at which $z == k$.
    pattern: Int(u, x)
    conditions:
      - has(u, floor)
    let:
      n: linear_call(u, floor)
      k: new_constant(u)
      V: Int(replace(u, n, k), x)
      r: zero_of(argument(n) - k)
      jump: at(V, r) - at(replace(V, k, k - 1), r)
    result: replace(V - running_sum(jump, k), k, n)
    derivation: integration between the steps, less the sum of the jumps
    basis: floor(z) is constant between the points at which z is an integer
    reference: derived
    examples: [x*floor(x), exp(-x)*floor(x), floor(x)^2*sin(x)]
