"""The three screens (the debugger, the editor and the quiz), and their helpers."""
