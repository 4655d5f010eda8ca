"""When a file does not open: the cause, and the options that would open it."""
