"""Explaining one answer: what is wrong with it, at which step, and the likely cause.

`finding` leads the way for W-I's answer, and `against_rule` for the other rules of `wi-tui check`.
"""
