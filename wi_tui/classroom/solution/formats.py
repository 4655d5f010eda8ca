"""A worked solution as Markdown, CSV or LaTeX."""

import re
from collections.abc import Iterator, Sequence

from wi_tui.classroom.solution.document import Grid, Name, Section, Words, joined
from wi_tui.text import printable
from wi_tui.traces.markup import code, csv_row, latex, spreadsheet_text

_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[landscape,margin=2cm]{geometry}
\usepackage{array,booktabs,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1em}
\raggedbottom
\newcommand{\fit}[1]{\sbox0{#1}%
  \ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0>.9\textheight \sbox0{\resizebox*{!}{.9\textheight}{\usebox0}}\fi
  \usebox0}
\begin{document}
"""
_LATEX_ROWS = 16
_COLUMNS = {"l": "l", "r": "r", "p": r">{\raggedright\arraybackslash}p{0.17\linewidth}"}


def _markdown(sections: Sequence[Section]) -> Iterator[str]:
    def text(words: Words) -> str:
        return joined(words, lambda name: code(printable(name)))

    def row(cells: Sequence[Words]) -> str:
        return "| " + " | ".join(text(cell).replace("|", r"\|") for cell in cells) + " |\n"

    yield "# Worked solution\n"
    for title, parts in sections:
        yield f"\n## {title}\n"
        for part in parts:
            if isinstance(part, Grid):
                rule = [["--:" if letter == "r" else "---"] for letter in part.align]
                yield "\n" + "".join(map(row, [part.headings, rule, *part.rows]))
            else:
                yield f"\n{text(part)}\n"


def _csv(sections: Sequence[Section]) -> Iterator[str]:
    def cell(words: Words) -> str:
        text = joined(words, str)
        is_number = not isinstance(words[0], Name) and re.fullmatch(r"-|-?[\d.]{1,15}", text)
        return text if is_number else spreadsheet_text(text)

    yield "\ufeffWorked solution\r\n"  # without the mark, Excel garbles the Greek
    for title, parts in sections:
        yield csv_row([]) + csv_row([title])
        for part in parts:
            rows = [part.headings, *part.rows] if isinstance(part, Grid) else [[part]]
            yield "".join(csv_row(map(cell, row)) for row in rows)


def _latex(sections: Sequence[Section]) -> Iterator[str]:
    def ours(text: str) -> str:
        if re.fullmatch(r"-[\d.]+", text):
            return f"${text}$"
        return latex(text).replace(latex("F_α"), r"$F_\alpha$").replace(latex("'"), "'")

    def row(cells: Sequence[Words]) -> str:
        return " & ".join(joined(cell, latex, ours) for cell in cells) + " \\\\\n"

    yield _PREAMBLE
    for title, parts in sections:
        yield f"\n\\section*{{{title}}}\n"
        for part in parts:
            if isinstance(part, Grid):
                # Page by page, since a longtable is aligned only when it is compiled twice.
                columns = "".join(map(_COLUMNS.__getitem__, part.align))
                for first in range(0, len(part.rows), _LATEX_ROWS):
                    yield f"\\fit{{\\begin{{tabular}}{{{columns}}}\n\\toprule\n{row(part.headings)}"
                    yield "\\midrule\n" + "".join(map(row, part.rows[first : first + _LATEX_ROWS]))
                    yield "\\bottomrule\n\\end{tabular}}\n\n"
            else:
                yield joined(part, latex, ours) + "\n\n"
    yield "\\end{document}\n"


FORMATS = {".md": _markdown, ".csv": _csv, ".tex": _latex}
