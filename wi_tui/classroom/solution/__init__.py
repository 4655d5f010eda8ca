"""The worked solution and the worksheet, and the forms that they are written in."""
