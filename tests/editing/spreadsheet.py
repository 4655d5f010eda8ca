"""A simple model of a spreadsheet, written apart from the editor, and things to do to it."""

from copy import deepcopy
from string import ascii_uppercase

WORDS = ["7", "12", "0", "2.5", "-3", "x", "1O", "Gear 5", "=1+1", "a,b", '"q', "é", "#1", "Total"]
KEYS = [
    *["enter"] * 8,
    *("tab", "up", "down", "left", "right", "backspace", "delete", "f2", "f2", "escape"),
    *("ctrl+n", "ctrl+d", "ctrl+z", "ctrl+z", "ctrl+y", "home", "end"),
]


class Spreadsheet:
    """Row 0 holds the start time, in column 1. The jobs follow."""

    def __init__(self):
        self.rows, self.r, self.c = [["", "0", ""]], 1, 0
        self.typed, self.caret = None, None
        self.undo, self.redo = [], []

    def cell(self):
        return self.rows[self.r][self.c] if self.r < len(self.rows) else ""

    def change(self, rows):
        for row in rows[1:]:
            if not row[0]:
                taken = {each[0] for each in rows[1:]} - {""}
                numbers = taken and all(name.isdigit() for name in taken)
                letters = [
                    *ascii_uppercase,
                    *(a + b for a in ascii_uppercase for b in ascii_uppercase),
                ]
                names = map(str, range(1, 999)) if numbers else letters
                row[0] = next(name for name in names if name not in taken)
        if rows != self.rows:
            self.undo.append((self.rows, self.r, self.c))
            self.rows, self.redo = rows, []

    def fill(self, block):
        rows = deepcopy(self.rows)
        for r, line in enumerate(block, self.r):
            if r == len(rows):
                rows.append(["", "", ""])
            rows[r][self.c : self.c + len(line)] = [text.strip() for text in line]
        self.change(rows)

    def commit(self):
        typed, self.typed, self.caret = self.typed, None, None
        if typed is not None and typed.strip() != self.cell():
            self.fill([[typed]])

    def go(self, r, c):
        self.commit()
        self.r = max(0, min(r, len(self.rows)))
        self.c = max(0, min(c, 2)) if self.r else 1

    def type(self, text):
        typed = self.typed or ""
        at = len(typed) if self.caret is None else self.caret
        self.typed = typed[:at] + text + typed[at:]
        if self.caret is not None:
            self.caret += len(text)

    def press(self, key):
        if self.caret is not None and key in (
            "left",
            "right",
            "home",
            "end",
            "backspace",
            "delete",
        ):
            self.press_in_place(key)
        elif key in ("enter", "tab"):
            self.go(*((self.r + 1, 0) if self.c == 2 or self.r == 0 else (self.r, self.c + 1)))
        elif key in ("up", "down", "home", "end"):
            self.go(self.r + {"up": -1, "down": 1, "home": -999, "end": 999}[key], self.c)
        elif key in ("left", "right"):
            self.go(self.r, self.c + (1 if key == "right" else -1))
        elif key == "f2":
            self.typed = self.cell() if self.typed is None else self.typed
            self.caret = len(self.typed) if self.caret is None else self.caret
        elif key == "backspace":
            if text := (self.cell() if self.typed is None else self.typed):
                self.typed = text[:-1]
        elif key == "delete":
            self.typed = ""
            self.commit()
        elif key == "escape":
            self.typed = self.caret = None
        else:
            self.commit()
            self.press_with_control(key)

    def press_in_place(self, key):
        text, at = self.typed, self.caret
        if key == "backspace" and at:
            self.typed, self.caret = text[: at - 1] + text[at:], at - 1
        elif key == "delete":
            self.typed = text[:at] + text[at + 1 :]
        elif key != "backspace":
            moved = {"left": at - 1, "right": at + 1, "home": 0, "end": len(text)}[key]
            self.caret = max(0, min(moved, len(text)))

    def press_with_control(self, key):
        rows = deepcopy(self.rows)
        if key == "ctrl+n":
            rows.insert(max(self.r, 1), ["", "", ""])
            self.change(rows)
            self.go(max(self.r, 1), 0)
        elif key == "ctrl+d":
            self.change([row for r, row in enumerate(rows) if r == 0 or r != self.r])
        else:
            source, target = (self.undo, self.redo) if key == "ctrl+z" else (self.redo, self.undo)
            if source:
                rows, r, c = source.pop()
                target.append((self.rows, r, c))
                self.rows = rows
                self.go(r, c)

    def table(self):
        """The start time and the jobs, with the value being typed in its cell."""
        entered = deepcopy(self)
        entered.commit()
        return entered.rows[0][1], tuple(map(tuple, entered.rows[1:]))


def random_deeds(random, model, amount):
    """Does so many things to the model, and yields each as ("type" | "press" | "paste", what)."""
    for _ in range(amount):
        chance = random.random()
        if chance < 0.4:
            word = random.choice(WORDS)
            model.type(word)
            yield "type", word
        elif chance < 0.5 and model.r and len(model.rows) > 1:
            width, values = random.randint(1, 3 - model.c), [*WORDS[:9], "", "", "1 200"]
            block = [random.choices(values, k=width) for _ in range(random.randint(1, 3))]
            block.append(["4"] * width)
            block[0][0] = block[0][0] or "9"
            model.commit()
            model.fill(block)
            yield "paste", "".join("\t".join(line) + "\n" for line in block)
        elif (key := random.choice(KEYS)) != "escape" or model.typed is not None:
            model.press(key)
            yield "press", key
