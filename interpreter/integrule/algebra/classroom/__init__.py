"""The algebra of a first course: real values, and the choices and forms that a teacher prefers."""
