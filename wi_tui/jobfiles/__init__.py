"""Reading and writing job files.

`stages.py` passes a file's cells through three stages: `formats`, `tables` and `values`. If a stage
fails, `read.py` has `advice` find the cause and the options that would help. What the reader has to
say is a record from `faults.py`, until `messages.py` puts it into words.
"""
