"""Which rules cover a form, and why."""

COVERS_TIMEOUT = 30.0
