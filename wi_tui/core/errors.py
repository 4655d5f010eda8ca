"""The failures that are no bug of ours."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Something that the user supplied cannot be used. The message says where and why."""


@contextmanager
def naming_option(option: str) -> Iterator[None]:
    """Say which option an error is about."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{option}: {error}") from None
