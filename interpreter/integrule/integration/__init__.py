"""The public face of the library: `integrate`, `derive` and `RuleBook`."""
