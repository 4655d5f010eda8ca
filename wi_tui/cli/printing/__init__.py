"""What the commands print: text, tables, progress bars and reports."""
