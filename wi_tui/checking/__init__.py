"""Checking other people's work.

`programs` runs a program or a function on many cases. `answers` explains one wrong answer, whether
it came from there, from a trace or from the keyboard.
"""
