"""A whole `Integral`: nested and iterated ones in order, each sent to the folder that does it."""
