"""Many integrands at once: `integrule batch`, and `integrate_all` for programs."""

from integrule_tools.batch.running import integrate_all

__all__ = ["integrate_all"]
