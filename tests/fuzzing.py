"""Mutating text at random, for a time that INTEGRULE_FUZZ_SECONDS sets."""

import os
from itertools import count
from random import Random
from time import monotonic

SECONDS = float(os.environ.get("INTEGRULE_FUZZ_SECONDS", "0"))
SEED = int(os.environ.get("INTEGRULE_FUZZ_SEED", "1"))


def rounds(least):
    """A generator for each round: `least` of them, and more while the time lasts."""
    end = monotonic() + SECONDS
    for index in count():
        if index >= least and monotonic() > end:
            print(f"{index:,} rounds")
            return
        yield Random(f"{SEED}/{index}")


def mutated(random, text, pieces):
    for _ in range(random.choice([1, 1, 1, 2, 2, 3, 6])):
        start = random.randint(0, len(text))
        end = min(len(text), start + random.choice([0, 0, 1, 1, 2, 5, 20]))
        other = random.randint(0, len(text))
        insert = random.choice([
            "",
            random.choice(pieces),
            random.choice(pieces),
            random.choice(pieces),
            text[other : other + random.randint(1, 30)],
            random.choice(pieces) * random.choice([2, 3, 30, 120]),
            chr(random.choice([random.randrange(128), random.randrange(0x3000), 0xD800])),
        ])  # fmt: skip
        text = text[:start] + insert + text[end:]
    return text
