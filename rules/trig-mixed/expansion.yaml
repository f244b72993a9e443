format: 1
title: Products of sines and cosines as sums, and as exponentials
rules:
  - id: waves.product-to-sum
    pattern: Int(u, x)
    conditions:
      - trigonometric(u)
      - not is_sum(u)
    result: Int(changed(product_to_sum(u), u), x)
    derivation: the product-to-sum identities
    basis: 2*sin(v)*cos(w) = sin(v + w) + sin(v - w), and its twins
    reference: derived
    examples: [x*sin(x)^2, sin(x)*cos(2*x)/x]

  - id: waves.to-exponentials
    variants: sine
    pattern: Int(u*S(v), x)
    optional: [u]
    let:
      h, w: split_exponential(u)
    conditions:
      - algebraic(w) and algebraic(v)
    result: Int(expand_waves(u*to_exponentials(S(v))), x)
    derivation: Euler's formula
    basis: 2*I*sin(z) = exp(I*z) - exp(-I*z), and its twins
    reference: derived
    examples: [x^m*sin(x), exp(x^2)*cosh(x)]
