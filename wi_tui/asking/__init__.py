"""Where the reader cannot tell which numbers are which, the user is asked. No Textual here.

`tokens.py` cuts any text into words and numbers, and `series.py` finds the lists that the numbers
form. Neither knows a word of any language. `questions.py` offers those lists and makes jobs of the
answers, with `names.py`; `typed.py` reads a list that is typed instead. `words_beside.py` and
`left_out.py` find what the answers drop. `intake.py` decides, for a file and a paste alike, whether
to ask.
"""
