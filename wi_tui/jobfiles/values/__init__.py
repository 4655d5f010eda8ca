"""Stage 3 of the reader: pick the table's jobs, read their values, and doubt the result."""
