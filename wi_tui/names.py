"""Jobs' names, shortened to fit. Names that differ never look the same."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from rich.cells import cell_len, set_cell_size

from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.text import clip, printable

NAME_WIDTH = 12
FOLLOWED = "◆"
_LEAST_WIDTH = 6


class Names:
    """The names of all the jobs of one problem, since a short name depends on the others."""

    def __init__(self, full_names: Iterable[str]) -> None:
        self._full = dict.fromkeys(full_names)
        self._longest: int | None = None
        self._by_width: dict[int, dict[str, str]] = {}

    @classmethod
    def of(cls, instance: Instance) -> "Names":
        """The names of an instance's jobs."""
        return cls(ids(instance.jobs))

    def __contains__(self, full_name: str) -> bool:
        return full_name in self._full

    def short(self, full_name: str, width: int = NAME_WIDTH) -> str:
        """A name within `width` cells."""
        if self._longest is None:
            self._longest = max((cell_len(printable(each)) for each in self._full), default=0)
        if width >= self._longest:
            return clip(full_name, width)
        if width not in self._by_width:
            self._by_width[width] = _shortened(list(self._full), width)
        return self._by_width[width].get(full_name) or clip(full_name, width)

    def name(self, job: Job | None, width: int = NAME_WIDTH, followed: Job | None = None) -> str:
        """A job's name within `width` cells, marked if it is followed. A dash for no job."""
        if job and job is followed:
            return self.short(job.id, max(width - 1, 1)) + FOLLOWED
        return self.short(job.id, width) if job else "-"

    def mention(self, job: Job, width: int = NAME_WIDTH) -> str:
        """A job inside a sentence, where a bare `2` or `A` would not read as a name."""
        text = self.name(job, width)
        return f"job {text}" if len(text) <= 4 or text.isdigit() else text

    def called(self, job: Job, width: int = NAME_WIDTH) -> str:
        """As `mention`, where room is short: `A` and `J1` stand alone, but `2` is still `job 2`."""
        text = self.name(job, width)
        return text if text[:1].isupper() and text != "T" else self.mention(job, width)

    def listed(
        self, jobs: Sequence[Job], width: int, keep_end: bool = False, followed: Job | None = None
    ) -> str:
        """As many names as fit, from the front or from the end, and a count of the others.

        Long names are shortened further before any is left out.
        """
        shown: list[str] = []
        for name_width in (2 * NAME_WIDTH, min(max(width // 3, _LEAST_WIDTH), NAME_WIDTH)):
            in_turn = reversed(jobs) if keep_end else jobs
            shown = _fitting((self.name(job, name_width, followed) for job in in_turn), width)
            if len(shown) == len(jobs):
                break
        else:
            while shown and cell_len(", ".join([*shown, _more(jobs, shown)])) > width:
                shown.pop()
            shown.append(_more(jobs, shown))
        return ", ".join(reversed(shown) if keep_end else shown)


def _fitting(names: Iterable[str], width: int) -> list[str]:
    """The first few, as many as fit with commas between."""
    shown, used = [], -2
    for name in names:
        used += cell_len(name) + 2
        if used > width:
            break
        shown.append(name)
    return shown


def _more(jobs: Sequence[Job], shown: Sequence[str]) -> str:
    return f"+{len(jobs) - len(shown)} more"


def _shortened(full_names: Sequence[str], width: int) -> dict[str, str]:
    """Each name without its middle; or else cut around where it differs; or else numbered."""
    short = {name: clip(name, width) for name in full_names}
    alike: dict[str, list[str]] = defaultdict(list)
    for name, text in short.items():
        alike[text].append(name)
    for group in alike.values():
        cut = [name for name in group if short[name] != printable(name)]
        if len(group) > 1 and cut:
            short |= zip(cut, _around_difference(list(map(printable, cut)), width), strict=True)
    times_used = Counter(short.values())
    for place, name in enumerate(full_names, 1):
        is_cut = short[name] != printable(name)
        if is_cut and (times_used[short[name]] > 1 or cell_len(short[name]) > width):
            number = f"…#{place}"  # its place in the file
            short[name] = _head(printable(name), width - len(number)) + number
            if len(number) > width:
                short[name] = "…"
    return short


def _around_difference(names: Sequence[str], width: int) -> list[str]:
    """Such as `Custo…1…` and `Custo…2…`, for long names that differ only in those digits."""
    begin = _length_in_common(names)
    after = _length_in_common([name[begin:][::-1] for name in names])
    texts = []
    for name in names:
        end, mark = len(name) - after, "…" if after else ""
        if cell_len(name[:end] + mark) <= width:
            texts.append(_head(name, width - 1) + "…")
            continue
        core = clip(name[begin:end], max(width - 1 - len(mark), 1))
        texts.append(f"{_head(name[:begin], width - 1 - cell_len(core + mark))}…{core}{mark}")
    return texts


def _length_in_common(texts: Sequence[str]) -> int:
    """The length of the beginning that all share, without any digits at its end.

    That keeps a number whole: `Order 17` and `Order 18` share `Order `.
    """
    first, last = min(texts), max(texts)  # what these two share, all share
    pairs = enumerate(zip(first, last, strict=False))
    length = next((k for k, (ours, theirs) in pairs if ours != theirs), len(first))
    return len(first[:length].rstrip("0123456789"))


def _head(text: str, width: int) -> str:
    return set_cell_size(text, max(width, 0)).rstrip()
