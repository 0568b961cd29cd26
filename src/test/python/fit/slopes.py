"""Measures on one sentence what a small change to each value of a table does to naturalness, clarity and likeness."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import material
import reference
from clarity import Clarity
from engine import FRAMES_A_SECOND, Engine, Score
from likeness import Likeness
from naturalness import Naturalness
from ranges import Space
from spectra import Spectra
from table import Table

COLUMNS_TRIED, SPEAKER_COLUMNS_TRIED = 0.6, 0.35
"""The shares of the columns that one sentence is spoken again for."""


@dataclass(frozen=True)
class Findings:
    values: np.ndarray
    """Naturalness, clarity and likeness; NaN for one that was not measured."""
    slopes: np.ndarray
    """A row for each of the three, and a column for each cell."""
    uses: np.ndarray
    """For each cell, 1 if the sentence has its phone."""


class Probe:
    """
    A phone changes only the frames near it. So one more rendering tries a whole column, with each row moved up or down
    at random, and each row is credited with what happens in its own frames.
    """

    def __init__(self, table: Table, space: Space, voices: tuple[str, ...], person: Path) -> None:
        self._space, self._voices, self._person = space, voices, person
        self._engine = Engine(table.cells)
        self._names, self._row = np.unique([row for row, _ in table.cells], return_inverse=True)
        labels = np.array([("*" if row == "speaker" else "") + column for row, column in table.cells])
        self._columns = {label: np.flatnonzero((labels == label) & space.free) for label in sorted(set(labels[space.free]))}

    def _reach(self, score: Score, frames: int) -> np.ndarray:
        """For each row, the frames that it can change."""
        reach = np.zeros((len(self._names), frames))
        reach[self._names == "speaker"] = 1
        for sound in score.sounds:
            for row, start, end in ((sound.consonant, sound.start - 0.07, sound.end + 0.02), (sound.vowel, sound.start - 0.02, sound.end + 0.04)):
                reach[self._names == row, max(0, int(start * FRAMES_A_SECOND)) : int(end * FRAMES_A_SECOND) + 1] = 1
        return reach

    def measure(self, units: np.ndarray, seed: int) -> Findings:
        dice, trial = np.random.default_rng(seed), material.trial(seed)
        # The voices that share the table take some of the turns, or only the plain one would stay clear.
        voice = dice.choice(self._voices) if trial.form == "hv" else self._voices[0]
        score = self._engine.load(voice, trial.form, trial.text)
        base = Spectra(self._engine.render(self._space.values(units)))
        judges = [Naturalness(base), Clarity(base, score)]
        if trial.form == "aquestalk":
            judges.append(Likeness(base, reference.speak(self._person, trial.text, score), score))
        reach = self._reach(score, len(base.hann))
        slopes = np.zeros((3, len(units)))
        for label, cells in self._columns.items():
            share = SPEAKER_COLUMNS_TRIED if label.startswith("*") else COLUMNS_TRIED
            if dice.random() < share:
                signs, moved = dice.choice([-1, 1], len(cells)), units.copy()
                moved[cells] += signs
                changed = Spectra(self._engine.render(self._space.values(moved)))
                for slope, judge in zip(slopes, judges):
                    slope[cells] = (reach @ judge.gains(changed))[self._row[cells]] * signs / share
        values = [judge.value for judge in judges] + [np.nan] * (3 - len(judges))
        return Findings(np.array(values), slopes, reach.any(1)[self._row])
