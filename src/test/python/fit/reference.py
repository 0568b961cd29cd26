"""Has an HTS voice say a sentence at the timing of our Score, so that the two can be compared frame by frame."""
import re
import subprocess
import tempfile
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import numpy as np

from engine import Score

ORDER, WARP, VOICE_RATE = 35, 0.55, 48_000
LEAD_S = 0.2
EVENED_HZ = (500, 1500, 4000, 6000, 8000)
EVENED_DB = {"nitech_jp_atr503_m001": (0, 4, 7, 6, 2), "tohoku-f01-neutral": (0, -2, -6, -9, -14)}
"""One voice is darker than most people and the other far brighter. This takes each about half way to the middle of eight."""


@dataclass(frozen=True)
class Phrase:
    first: int
    size: int
    nucleus: int
    breath: int


@dataclass(frozen=True)
class Reference:
    cepstra: np.ndarray
    """Mel-cepstra, every 10 ms."""
    pitch_hz: np.ndarray
    """0 where it is voiceless."""
    evened_db: tuple[float, ...]

    def power(self, hz: np.ndarray) -> np.ndarray:
        """The envelope at some frequencies, for each frame."""
        angle = 2 * np.pi * hz / VOICE_RATE
        warped = angle + 2 * np.arctan(WARP * np.sin(angle) / (1 - WARP * np.cos(angle)))
        evened = 10 ** (np.interp(hz, EVENED_HZ, self.evened_db) / 10)
        return np.exp(2 * self.cepstra @ np.cos(np.outer(np.arange(ORDER), warped))) * evened


def phrases(text: str) -> list[Phrase]:
    """The accent phrases of one sentence in AquesTalk notation."""
    found, first, breath = [], 0, 0
    for body, mark in re.findall("([^/;+、,。？]+)(.)", text):
        size, nucleus = (len(re.sub("[_'ぁぃぅぇぉゃゅょ]", "", part)) for part in (body, body[: body.find("'") + 1]))
        found.append(Phrase(first, size, nucleus, breath))
        first, breath = first + size, breath + (mark not in "/;+")
    return found


def _contexts(parts: list[Phrase]) -> list[str]:
    """Open JTalk's fields A to K for each mora. Every word is called a noun, and a flat phrase falls after its end."""
    breaths = [list(group) for _, group in groupby(parts, lambda part: part.breath)]
    sizes = [sum(part.size for part in breath) for breath in breaths]
    total, contexts = sum(sizes), []

    def beside(own: Phrase, at: int, marks: str) -> str:
        if not 0 <= at < len(parts):
            return f"xx_xx{marks[0]}xx_xx{marks[1]}xx"
        other = parts[at]
        return f"{other.size}_{other.nucleus or other.size}{marks[0]}0_xx{marks[1]}{int(other.breath == own.breath)}"

    def breath_at(at: int) -> str:
        return f"{len(breaths[at])}_{sizes[at]}" if 0 <= at < len(breaths) else "xx_xx"

    for at, part in enumerate(parts):
        breath, size, accent = breaths[part.breath], sizes[part.breath], part.nucleus or part.size
        place, before, opening = breath.index(part), part.first - breath[0].first, parts.index(breath[0])
        contexts += [
            f"/A:{mora - accent}+{mora}+{part.size - mora + 1}/B:02-xx_xx/C:02_xx+xx/D:02+xx_xx/E:{beside(part, at - 1, '!-')}"
            f"/F:{part.size}_{accent}#0_xx@{place + 1}_{len(breath) - place}|{before + 1}_{size - before}"
            f"/G:{beside(part, at + 1, '%_')}/H:{breath_at(part.breath - 1)}"
            f"/I:{len(breath)}-{size}@{part.breath + 1}+{len(breaths) - part.breath}&{opening + 1}-{len(parts) - opening}"
            f"|{breath[0].first + 1}+{total - breath[0].first}/J:{breath_at(part.breath + 1)}/K:{len(breaths)}+{len(parts)}-{total}"
            for mora in range(1, part.size + 1)
        ]
    return contexts


def speak(voice: Path, text: str, score: Score) -> Reference:
    """The morae keep our times; within each, the voice shares the time between consonant and vowel as it would itself."""
    groups = [(0.0, LEAD_S, ["sil"], "")]
    for sound, context in zip(score.sounds, _contexts(phrases(text)), strict=True):
        if sound.start + LEAD_S > groups[-1][1] + 1e-6:
            groups.append((groups[-1][1], sound.start + LEAD_S, ["pau"], ""))
        groups.append((sound.start + LEAD_S, sound.end + LEAD_S, sound.phones, context))
    groups.append((groups[-1][1], len(score.pitch_hz) / 100 + LEAD_S, ["sil"], ""))
    names = ["xx", "xx", *(phone for group in groups for phone in group[2]), "xx", "xx"]
    blank = re.sub(r"(?<=[:+_!#@|%&-])-?[0-9]+", "xx", groups[1][3])
    contexts = [group[3] or blank for group in groups for _ in group[2]]
    labels = ["{}^{}-{}+{}={}".format(*names[i : i + 5]) + context for i, context in enumerate(contexts)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def run(lines: list[str], *options: str) -> None:
            (folder / "in").write_text("\n".join(lines) + "\n")
            # The waveform is not wanted, and a short frame makes it cheap.
            command = ["hts_engine", "-m", voice.resolve(), "-s", "200", "-p", "1", *options, "in"]
            subprocess.run(command, cwd=folder, check=True, capture_output=True)

        run(labels, "-od", "own")
        own = [int(line.split()[1]) - int(line.split()[0]) for line in (folder / "own").read_text().splitlines()]
        edges = [0.0]
        for start, end, phones, _ in groups:
            shares = np.cumsum(own[len(edges) - 1 :][: len(phones)])
            edges += list(start + (end - start) * shares / shares[-1])
        run([f"{a * 1e7:.0f} {b * 1e7:.0f} {label}" for a, b, label in zip(edges, edges[1:], labels)], "-vp", "-om", "mgc", "-of", "lf0")
        frames = np.arange(len(score.pitch_hz)) * 2 + round(LEAD_S * 200)
        cepstra = np.fromfile(folder / "mgc", "f4").reshape(-1, ORDER).take(frames, 0, mode="clip")
        return Reference(cepstra, np.exp(np.fromfile(folder / "lf0", "f4").take(frames, mode="clip")), EVENED_DB[voice.stem])
