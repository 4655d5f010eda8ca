"""What a screen asks about a file or a paste that does not open as it is. No Textual here.

`intake.py` leads the way. A question of the reader's is answered with one of its options. Where
there is no table, `which_lists.py` asks which numbers are which: `tokens.py` cuts the text into
words and numbers, and `series.py` finds the lists that the numbers form. Neither knows a word of
any language.
"""
