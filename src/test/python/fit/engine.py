"""The product's own synthesizer, in a process of its own: see FitServer.java."""
import json
import os
import subprocess
from dataclasses import dataclass

import numpy as np

RATE = 24_000
FRAMES_A_SECOND = 100


@dataclass(frozen=True)
class Sound:
    start: float
    end: float
    phones: list[str]
    consonant: str
    """The rows of the table that it uses; empty where it has none."""
    vowel: str


@dataclass(frozen=True)
class Score:
    sounds: list[Sound]
    pitch_hz: np.ndarray
    """For each frame; 0 in a pause."""


class Engine:
    def __init__(self, cells: list[tuple[str, str]]) -> None:
        command = ["java", "-XX:+UseSerialGC", "-cp", os.environ["FIT_CLASSPATH"], "hvstudio.synth.FitServer"]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, pipesize=1 << 20)
        self._send("cells " + " ".join(f"{row}:{column}" for row, column in cells))

    def _send(self, line: str, data: bytes = b"") -> None:
        self._process.stdin.write(line.encode() + b"\n" + data)
        self._process.stdin.flush()

    def load(self, voice: str, form: str, text: str) -> Score:
        self._send(f"script {voice} {form} {text}")
        reply = json.loads(self._process.stdout.readline())
        return Score([Sound(**sound) for sound in reply["sounds"]], np.array(reply["pitchHz"]))

    def render(self, values: np.ndarray) -> np.ndarray:
        """The script last loaded, spoken with a table."""
        self._send(f"render {RATE}", values.astype(">f8").tobytes())
        count = int.from_bytes(self._process.stdout.read(4), "big")
        return np.frombuffer(self._process.stdout.read(2 * count), ">i2").astype("f4") / 32768
