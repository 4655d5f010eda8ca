"""From a table to its jobs, or to a question. `reading.py` leads the way."""
