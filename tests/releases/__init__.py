"""A maintainer's command: how each release reads job files and judges programs, against today."""
