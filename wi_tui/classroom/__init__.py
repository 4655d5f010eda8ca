"""For teaching: the worked solution, exercises and the quiz."""
