"""JSON whose numbers keep their exact decimal text. The standard encoder has only floats."""

import json
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.times import decimal_text


def dumps(value: object, ascii_only: bool = False) -> str:
    """The value on one line."""
    if isinstance(value, Fraction):
        return decimal_text(value)
    if isinstance(value, Decimal):
        return str(value)
    if isinstance(value, dict):
        items = (
            f"{dumps(key, ascii_only)}: {dumps(item, ascii_only)}" for key, item in value.items()
        )
        return "{" + ", ".join(items) + "}"
    if isinstance(value, list) and not set(map(type, value)) <= {str}:
        return "[" + ", ".join(dumps(item, ascii_only) for item in value) + "]"
    text = json.dumps(value, ensure_ascii=ascii_only)
    return text if text.isprintable() else json.dumps(value)


def schedule_fields(instance: Instance, sequence: Sequence[Job]) -> dict[str, object]:
    """A sequence and its tardiness, as JSON has them."""
    return {"sequence": ids(sequence), "tardiness": instance.tardiness(sequence)}
