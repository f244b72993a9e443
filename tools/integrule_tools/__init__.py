"""The command line and the tools around the library. Only `batch.integrate_all` is public."""
