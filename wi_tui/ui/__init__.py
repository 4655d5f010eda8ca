"""The Textual app. It draws what the debugger gives it."""
