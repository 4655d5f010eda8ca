"""The sample job files that ship with the package."""

from pathlib import Path


def samples() -> dict[str, Path]:
    """Each sample by its name. A wheel has them inside the package, a checkout beside it."""
    package = Path(__file__).parent.parent
    inside = package / "sample_jobs"
    folder = inside if inside.is_dir() else package.parent / "sample_jobs"
    return {path.stem: path for path in sorted(folder.glob("*.csv"))}
