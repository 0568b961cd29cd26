"""The naturalness predictor's score for a sentence, and its slope with respect to the spectrogram."""
from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.special import expit

from material import SHARED
from spectra import HANN, HZ, Spectra, triangles

PATCH, MARGIN, CHUNK = 15, 15, 16
POOLED_LAYERS = (1, 2, 4)
_MELS = np.linspace(0, 15 + np.log(8) / np.log(6.4) * 27, 50)
_EDGES = np.where(_MELS < 15, _MELS / 15, np.exp((_MELS - 15) * np.log(6.4) / 27)) * 1000
# The predictor works at twice our rate with bins half as wide, which makes its sums four times as large.
_BANK = (4 * triangles(_EDGES, HZ) * 2 / (_EDGES[2:] - _EDGES[:-2])).astype("f4")
_FLOOR = np.float32(5e-5 * np.sqrt(np.pi / 8 * np.sum(HANN**2)) * _BANK.sum(0).mean())


@cache
def _weights() -> dict[str, np.ndarray]:
    return dict(np.load(SHARED / "naturalness/model/nisqa_tts.npz"))


def _convolve(x: np.ndarray, kernel: np.ndarray) -> np.ndarray:
    count, height, width, depth = x.shape
    padded = np.zeros((count, height + 2, width + 2, depth), "f4")
    padded[:, 1:-1, 1:-1] = x
    strips = sliding_window_view(padded.reshape(count, height + 2, -1), (3, 3 * depth), (1, 2))[:, :, ::depth]
    return (strips.reshape(-1, 9 * depth) @ kernel.reshape(9 * depth, -1)).reshape(count, height, width, -1)


def _forward(patches: np.ndarray) -> tuple[np.ndarray, list[tuple[np.ndarray, np.ndarray]]]:
    """Each patch's description, and each layer's output before and after pooling."""
    w, x, kept = _weights(), patches, []
    for layer in range(1, 7):
        x = full = np.maximum(_convolve(x, w[f"conv{layer}"]) + w[f"conv{layer}_bias"], 0)
        if layer == 1:
            full = np.concatenate([np.zeros_like(full[:, :, :1]), full], 2)
        if layer in POOLED_LAYERS:
            x = np.maximum(full[:, 0::2], full[:, 1::2])
            x = np.maximum(x[:, :, 0::2], x[:, :, 1::2])
        kept.append((full, x))
    return np.moveaxis(x, 3, 1).reshape(len(x), -1) @ w["frame"] + w["frame_bias"], kept


def _backward(slope: np.ndarray, kept: list[tuple[np.ndarray, np.ndarray]]) -> np.ndarray:
    w = _weights()
    count, height, width, depth = kept[-1][1].shape
    x = np.moveaxis((slope @ w["frame"].T).reshape(count, depth, height, width), 1, 3)
    for layer in range(6, 0, -1):
        full, pooled = kept[layer - 1]
        x = x * (pooled > 0)
        if layer in POOLED_LAYERS:
            spread = np.s_[:, :, None, :, None]
            windows = full.reshape(count, pooled.shape[1], 2, pooled.shape[2], 2, -1)
            x = (x[spread] * (windows == pooled[spread])).reshape(full.shape)[:, :, layer == 1 :]
        x = _convolve(x, w[f"conv{layer}"][::-1, ::-1].swapaxes(2, 3))
    return x[..., 0]


def _recur(rows: np.ndarray, direction: str, out: np.ndarray) -> tuple[float, np.ndarray]:
    """One direction of the LSTM: its part of the score, and that part's slope for each row."""
    w = _weights()
    feedback, steps = w[f"{direction}_state"], []
    state = cell = np.zeros(len(out), "f4")
    for row in rows @ w[direction] + w[f"{direction}_bias"]:
        raw = (row + state @ feedback).reshape(4, -1)
        gates = expit(raw)
        gates[2] = np.tanh(raw[2])
        before, cell = cell, gates[1] * cell + gates[0] * gates[2]
        squashed = np.tanh(cell)
        state = gates[3] * squashed
        steps.append((gates, before, squashed))
    by_state, by_cell, slopes = out, 0, []
    for (enter, keep, new, show), before, squashed in reversed(steps):
        by_cell = by_cell + by_state * show * (1 - squashed**2)
        slopes.append(np.concatenate([
            by_cell * new * enter * (1 - enter),
            by_cell * before * keep * (1 - keep),
            by_cell * enter * (1 - new**2),
            by_state * squashed * show * (1 - show),
        ]))
        by_state, by_cell = feedback @ slopes[-1], by_cell * keep
    return float(state @ out), np.array(slopes[::-1]) @ w[direction].T


class Naturalness:
    def __init__(self, base: Spectra) -> None:
        self._gain = np.float32(0.05 / np.sqrt(base.frame_powers[base.active].mean()))
        self._base = self._decibels(base)
        first, end = base.active[0], base.active[-1] + 2 * MARGIN + 2
        picture = np.pad(self._base, ((MARGIN, MARGIN + 2), (0, 0)), constant_values=20 * np.log10(_FLOOR))
        patches = sliding_window_view(picture[first:end], PATCH, 0)[..., None]
        passes = [_forward(patches[at : at + CHUNK]) for at in range(0, len(patches), CHUNK)]
        rows, out = np.concatenate([own for own, _ in passes]), _weights()["out"].reshape(2, -1)
        ahead, by_row = _recur(rows, "forward", out[0])
        behind, by_row_behind = _recur(rows[::-1], "backward", out[1])
        self.value = ahead + behind + _weights()["out_bias"].item()
        by_row = by_row + by_row_behind[::-1]
        by_patch = np.concatenate([_backward(by_row[i * CHUNK : (i + 1) * CHUNK], kept) for i, (_, kept) in enumerate(passes)])
        slope = np.zeros_like(picture)
        for frame in range(PATCH):
            slope[first + frame :][: len(by_patch)] += by_patch[:, :, frame]
        self._slope = slope[MARGIN:][: len(self._base)]

    def _decibels(self, spectra: Spectra) -> np.ndarray:
        return 10 * np.log10((spectra.hann @ _BANK * self._gain) ** 2 + _FLOOR**2)

    def gains(self, changed: Spectra) -> np.ndarray:
        """What each frame of a slightly changed sentence adds to the score."""
        return np.sum(self._slope * (self._decibels(changed) - self._base), 1)
