# yaml-language-server: $schema=../schema/rules.schema.json
format: 1
title: The classroom book
description: >
  The techniques of a first course, in the order in which a teacher tries them. The variable and
  the constants are real. What these rules cannot do goes to the default book.
variable: real
style: textbook

kinds:
  expression_in: [f]

chapters:
  - classroom/linearity.yaml
  - classroom/standard-forms.yaml
  - classroom/substitution.yaml
  - classroom/rational.yaml
  - classroom/trigonometric-powers.yaml
  - classroom/parts.yaml
  - classroom/trigonometric-substitution.yaml
  - classroom/rationalising.yaml
  - classroom/trigonometric-fractions.yaml
  - classroom/second-thoughts.yaml
