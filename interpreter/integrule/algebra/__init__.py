"""The algebra that rules may call. Nothing here knows an antiderivative."""
