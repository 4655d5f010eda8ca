"""A cursor over a run, and each state put into words. No Textual here."""
