"""`integrule serve`: one local page. The server vets requests, and workers answer them."""
