"""The jobs while they are edited, and the file that they belong to. No Textual here."""
