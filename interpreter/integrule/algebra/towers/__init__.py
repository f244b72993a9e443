"""The method of Risch and Norman: `u = q' + s` in the field that the parts of `u` generate."""
