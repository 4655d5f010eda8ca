"""Reading and writing job files.

`read.py` passes a file's cells through three stages: `formats`, `tables` and `values`. If a stage
fails, `advice` finds the cause and the options that would help.
"""
