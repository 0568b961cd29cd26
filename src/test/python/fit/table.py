"""Reads and writes a phone table, keeping its comments and its layout."""
from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np


@dataclass
class Table:
    lines: list[list[str] | str]
    """A comment, the cells of a heading, or just the name of a row."""
    cells: list[tuple[str, str]]
    """The row and the column of each value."""
    values: np.ndarray

    @staticmethod
    def read(path: Path) -> Table:
        lines: list[list[str] | str] = []
        found: dict[tuple[str, str], float] = {}
        columns: list[str] = []
        for line in path.read_text("utf-8").splitlines():
            words = line.split()
            if not words or line.startswith("#"):
                lines.append(line)
            elif words[0] == "phone":
                columns = words[1:]
                lines.append(words)
            else:
                lines.append(words[:1])
                found.update({(words[0], column): float(word) for column, word in zip(columns, words[1:], strict=True)})
        return Table(lines, list(found), np.array(list(found.values())))

    def write(self, path: Path, values: np.ndarray) -> None:
        value = dict(zip(self.cells, values))
        out, columns = [], []
        for line in self.lines:
            if isinstance(line, str):
                out.append(line)
                continue
            columns = line[1:] or columns
            words = line[1:] or [_rounded(column, value[line[0], column]) for column in columns]
            out.append(line[0].ljust(9) + "".join(word.rjust(max(5, len(column)) + 1) for word, column in zip(words, columns)))
        path.write_text("\n".join(out) + "\n", "utf-8")


def _rounded(column: str, value: float) -> str:
    """To no more digits than the fit can tell apart."""
    if column.endswith(("_ms", "_db")):
        step = 0.5
    elif column in ("jitter", "shimmer"):
        step = 0.0001
    else:
        step = 5 if value > 200 else 1 if value > 20 else 0.01
    return f"{round(value / step) * step + 0:g}"
