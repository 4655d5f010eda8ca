"""A maintainer's command: how each release reads many job files, against today's reading."""
