"""What one cell can say: a number, a date, a heading or a start time. Every stage asks this."""
