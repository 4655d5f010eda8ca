"""Checking other programs: where they differ, why, and on how small a case."""
