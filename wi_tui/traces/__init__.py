"""What leaves the debugger or is checked against it: traces, exports, other programs."""
