"""What one cell can say: a number, a date, a heading or a name."""
