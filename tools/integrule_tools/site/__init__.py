"""`integrule site`: the book as static pages that need no network and no server."""
