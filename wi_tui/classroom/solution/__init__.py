"""The worked solution: what it says (`worked`), and the forms that it is written in."""
