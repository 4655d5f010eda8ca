"""Any state of a run of any length: the table of turns, seek and search."""
