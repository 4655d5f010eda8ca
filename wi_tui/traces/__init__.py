"""The trace format, and the exports."""
