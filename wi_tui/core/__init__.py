"""The algorithms. Standard library only, and no input or output."""
