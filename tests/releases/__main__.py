import argparse
import json
import re
import subprocess
import sys
import tempfile
import venv
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.cases import ROOT, SAMPLES, TESTS
from tests.releases import accepted, typed_tables, untidy_tables, variations

# The oldest comes first.
RELEASES = ("f14989a", "c9faf84", "ce5895b", "a2249fa", "c2567b4", "f1266b9", "ac84441")
HOME = Path(tempfile.gettempdir(), "wi-tui-releases")
USUAL_SEED = 1
BEST_FIRST = ("right", "misnamed", "refused", "misread", "crash")
LARGEST_TO_VARY = 5_000  # bytes


def installed(commit):
    """The Python of an environment that has this release, which is made once."""
    folder = HOME / commit
    python = folder / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    if not (folder / "ready").exists():
        venv.create(folder, with_pip=True, clear=True)
        install = [python, "-m", "pip", "install", "-q", f"git+{ROOT.as_uri()}@{commit}"]
        subprocess.run(install, check=True, capture_output=True)
        (folder / "ready").touch()
    return python


def job_files(folders):
    """The files in these folders and in the tests, and variations of the latter."""
    own = [*(TESTS / "inputs").iterdir(), *(TESTS / "fixtures").iterdir(), *SAMPLES.iterdir()]
    originals = {path.name: path.read_bytes() for path in own if path.name != "expected.tsv"}
    made = dict([*variations.of_each_format(), *variations.of_each_grammar()])
    for name, data in (originals | dict(variations.of_each_format())).items():
        if len(data) <= LARGEST_TO_VARY and b"\0" not in data:
            made |= {f"{change}.{name}": each for change, each in variations.of_text(data)}
    (HOME / "files").mkdir(parents=True, exist_ok=True)
    for name, data in made.items():
        (HOME / "files" / name).write_bytes(data)
    given = (path for folder in folders for path in folder.resolve().rglob("*") if path.is_file())
    own = [path for path in own if path.name in originals]
    return [*sorted(own), *sorted(HOME / "files" / name for name in made), *sorted(given)]


def readings(python, listing):
    command = [python, "-P", Path(__file__).with_name("reader.py"), listing]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def difference(then, now):
    """How today's reading breaks with a release's, or "" if it does not."""
    if "error" in now:
        is_worse = "error" not in then or now["error"].startswith("CRASH")
        return f"now refused: {now['error']}" if is_worse else ""
    if "error" in then:
        return ""
    notice = "" if now["notices"] else ", with no notice"
    if len(then["jobs"]) != len(now["jobs"]):
        return f"{len(now['jobs'])} jobs{notice}; were {len(then['jobs'])}"
    pairs = [*zip(then["jobs"], now["jobs"], strict=True), (then["start"], now["start"])]
    pairs += [(then["weights"], now["weights"])] if then["weights"] else []
    return next((f"reads {new!r}{notice}; was {old!r}" for old, new in pairs if old != new), "")


def read_by_all(files):
    """Each release's readings of the files, and then today's."""
    listing = HOME / "files.json"
    listing.write_text(json.dumps(list(map(str, files))), "utf-8")
    with ThreadPoolExecutor() as pool:
        pythons = [*pool.map(installed, RELEASES), sys.executable]
        return list(pool.map(lambda python: readings(python, listing), pythons))


def compare_typed_tables(seed):
    """Count how each release reads tables whose jobs are known. Returns whether none is worse."""
    tables = typed_tables.tables(seed) + untidy_tables.tables(seed)
    (HOME / "typed").mkdir(parents=True, exist_ok=True)
    files = [HOME / "typed" / f"{k}.txt" for k in range(len(tables))]
    for path, (text, _, _) in zip(files, tables, strict=True):
        path.write_text(text, "utf-8")
    outcomes = [
        [typed_tables.outcome(each, *table[1:]) for each, table in zip(read, tables, strict=True)]
        for read in read_by_all(files)
    ]
    for commit, each in zip((*RELEASES, "today"), outcomes, strict=True):
        print(f"{commit}: {', '.join(f'{n} {kind}' for kind, n in Counter(each).most_common())}")
    # Other seeds make other tables, of which none is listed. So they are held to the last release.
    commits = RELEASES if seed == USUAL_SEED else RELEASES[-1:]
    unlisted = []
    for k, (*thens, now) in enumerate(zip(*outcomes, strict=True)):
        was = dict(zip(RELEASES, thens, strict=True))
        better = [each for each in commits if BEST_FIRST.index(was[each]) < BEST_FIRST.index(now)]
        if not all(
            accepted.is_accepted(k, each, accepted.TYPED_TABLES, RELEASES) for each in better
        ):
            unlisted.append(f"{files[k]}: {now}; was {', '.join(thens)}")
    return report("Typed tables", unlisted)


def original_of(path):
    """The name of the file of which this is a variation, or of its family of made-up files."""
    changes = "|".join([*variations.TEXT_CHANGES, r"turned\w*", r"\w+_line_\d+"])
    return re.sub(rf"^({changes})\.|(_\d+)+(_default_1)?$", "", path.name)


def compare_files(files):
    """Print each file that a release read otherwise. Returns whether all of those are listed."""
    *released, today = read_by_all(files)
    unlisted, newly_opened = [], []
    for path, now, *thens in zip(files, today, *released, strict=True):
        name = original_of(path)
        for commit, then in reversed(list(zip(RELEASES, thens, strict=True))):
            found = difference(then, now)
            if found and not accepted.is_accepted(name, commit, accepted.FILES, RELEASES):
                unlisted.append(f"{path.name}: against {commit}: {found}")
                break
        if "error" in thens[-1] and "error" not in now:
            newly_opened.append(f"{path.name}: {', '.join(now['jobs'][:3])}, …")
    print(f"{len(files):,} files were read. The made ones are in {HOME / 'files'}.")
    if newly_opened:
        print(f"{RELEASES[-1]} refused these. See that they are right:", *newly_opened, sep="\n  ")
    return report("Files", unlisted)


def report(kind, unlisted):
    """Print what is worse and is not listed. Returns whether there is nothing."""
    print(f"{kind} that are worse than in a release, and not listed: {len(unlisted)}")
    print(*(f"  {line}\n" for line in unlisted), sep="")
    return not unlisted


def compare_styles(count):
    """Count each release's verdicts on generated programs. Returns whether no right one is lost."""

    def verdicts(python):
        command = [python, "-P", Path(__file__).with_name("styles.py"), str(count)]
        return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)

    with_test = RELEASES[1:]  # the first release had no `test`
    with ThreadPoolExecutor() as pool:
        results = list(pool.map(verdicts, [*pool.map(installed, with_test), sys.executable]))
    for commit, each in zip((*with_test, "today"), results, strict=True):
        right, wrong = (sum(style[k] != "fails" for style in each) for k in (0, 1))
        print(f"{commit}: of {count:,} styles, {right:,} right programs pass, and {wrong:,} wrong")
    lost, false, never_caught, unchecked = [], [], [], []
    for k, (*thens, (right, wrong, fault)) in enumerate(zip(*results, strict=True)):
        passed = [then for then in thens if then[0] != "fails"]
        if right == "fails" and passed:
            lost.append(k)
        if wrong == "passes":
            (false if fault == "sequence" else unchecked).append(k)
        elif wrong == "checked":
            (false if any(then[1] == "fails" for then in passed) else never_caught).append(k)
    print(f"Right, but no longer passing: {len(lost)}, such as the styles {lost[:10]}")
    print(f"Wrong, and now passing as checked: {len(false)}, such as the styles {false[:10]}")
    print(f"The same, but no release caught it: {len(never_caught)}, {never_caught[:10]}")
    print(f"A wrong total that passes, said to be unchecked: {len(unchecked)}, {unchecked[:10]}")
    return not lost and not false


def main():
    parser = argparse.ArgumentParser(description=sys.modules[__package__].__doc__)
    parser.add_argument("folders", nargs="*", type=Path, help="further job files")
    parser.add_argument("--seed", type=int, default=USUAL_SEED, help="of the typed tables")
    parser.add_argument("--only", choices=["files", "typed", "styles"])
    parser.add_argument("--styles", type=int, default=1_000, help="how many styles of output")
    options = parser.parse_args()
    parts = {
        "files": lambda: compare_files(job_files(options.folders)),
        "typed": lambda: compare_typed_tables(options.seed),
        "styles": lambda: compare_styles(options.styles),
    }
    results = [run() for name, run in parts.items() if options.only in (None, name)]
    return 0 if all(results) else 1


raise SystemExit(main())
