"""Rules as a handbook prints them, for the site and for notebooks."""
