"""Job files and traces, read and written."""
