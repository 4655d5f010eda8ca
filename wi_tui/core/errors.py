"""The failures that are no bug of ours."""


class InputError(ValueError):
    """Something that the user supplied cannot be used. The message says where and why."""


class CacheFullError(InputError):
    """The answer lies in a part of the run that does not fit in the cache's memory bound."""
