"""The failures that are no bug of ours."""


class InputError(ValueError):
    """Something that the user supplied cannot be used. The message says where and why."""


class CacheFullError(InputError):
    """Never raised. It is here for programs that catch it."""
