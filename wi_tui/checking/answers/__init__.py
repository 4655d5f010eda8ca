"""Finding a program's answer in whatever it prints.

Where the answer stands is learnt once, on a probe case, and never from whether it is right. Every
case is then read in just that place, so no stray number can stand in for a wrong answer.
"""
