"""Stage 2 of the reader: find the table among the rows, and give its columns their roles."""
