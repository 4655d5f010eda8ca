"""Reading and writing job files.

`stages.py` tries one format after another, each through `formats`, `tables` and `values`. If all
fail, `read.py` has `advice` find the cause and the options that would help. What the reader has to
say is a record from `faults.py`, to which `messages.py` adds the file, the line and the options.
"""
