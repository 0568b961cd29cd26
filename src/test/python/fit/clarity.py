"""How far the recogniser prefers what was said to its nearest rival, and the slope of that margin."""
import re
from functools import cache

import numpy as np

import acoustic
from decoder import Decoder
from engine import Score
from material import SHARED
from spectra import HAMMING, Spectra

MARGIN_FRAMES = 20
HANDICAP = 1.5
"""What was said must win by this much log likelihood in each frame before it is left alone."""
_EMPHASIS = np.abs(1 - 0.97 * np.exp(-1j * np.linspace(0, np.pi, 257))).astype("f4")
_BANK, _DCT = acoustic._BANK.astype("f4"), acoustic._DCT.astype("f4")
_NOISE = np.float32(2000 * 10 ** (acoustic.ROOM_NOISE_DB / 20) * np.sqrt(np.sum(HAMMING**2) * 2 / 3 * np.pi / 4))
_NAMES = {"cl": "q", "kw": "k", "gw": "g", "ty": "ch"}


@cache
def _recogniser() -> tuple[acoustic.Model, Decoder, dict[int, tuple[np.ndarray, np.ndarray]]]:
    model = acoustic.Model(SHARED / "listener/model/hmmdefs_ptm_gid.binhmm", SHARED / "listener/model/logicalTri")
    mixtures = {}
    for members, states, weights in model._groups:
        gaussians = model._gaussians[:, members]
        mixtures.update({state: (gaussians, np.log(weights[:, i] + 1e-30)) for i, state in enumerate(states)})
    return model, Decoder(model), mixtures


@cache
def _phone_of_state() -> np.ndarray:
    """A number for each phone. Length is not scored, and all silences are one."""
    names = {}
    for name, (states, _) in _recogniser()[0]._phones.items():
        names.update(dict.fromkeys(states, re.sub("sil.", "sp", re.sub(r".*-|\+.*|:", "", name))))
    return np.unique([names.get(state, "") for state in range(len(_recogniser()[2]))], return_inverse=True)[1]


def _said(score: Score) -> list[str]:
    phones, end = ["silB"], score.sounds[0].start
    for sound in score.sounds:
        phones += ["sp"] * (sound.start > end + 1e-6)
        for phone in sound.phones:
            phone = _NAMES.get(phone, phone.lower() if phone in "IU" else phone)
            if phone in "aiueo" and phones[-1] == phone:
                phones[-1] += ":"
            else:
                phones.append(phone)
        end = sound.end
    return [*phones, "silE"]


def _align(phones: list[str], scores: np.ndarray) -> np.ndarray:
    """The likeliest state at each frame."""
    names = ["start", *phones, "end"]
    models = [_recogniser()[0].phone(*names[i : i + 3]) for i in range(len(phones))]
    states = np.concatenate([own for own, _ in models])
    stay, leave = (np.concatenate([np.diag(moves, by)[1:4] for _, moves in models]) for by in (0, 1))
    best, moved = np.r_[0, np.full(len(states) - 1, -1e30)], []
    for row in scores[:, states]:
        arriving = np.r_[-1e30, (best + leave)[:-1]]
        moved.append(arriving > best + stay)
        best = np.maximum(arriving, best + stay) + row
    path = [len(states) - 1]
    for step in moved[:0:-1]:
        path.append(path[-1] - step[path[-1]])
    return states[path[::-1]]


def _likelihood_slope(state: int, features: np.ndarray) -> np.ndarray:
    gaussians, weights = _recogniser()[2][state]
    logs = np.r_[features**2, features, 1] @ gaussians + weights
    shares = np.exp(logs - logs.max())
    pull = gaussians @ (shares / shares.sum())
    return 2 * pull[: len(features)] * features + pull[len(features) : -1]


def _deltas(rows: np.ndarray) -> np.ndarray:
    padded = np.pad(rows, ((2, 2), (0, 0)), "edge")
    return sum(by * padded[2 + by :][: len(rows)] for by in (-2, -1, 1, 2)) / 10


class Clarity:
    def __init__(self, base: Spectra, score: Score) -> None:
        size = np.abs(base.samples)
        self._gain = np.float32(2000 / np.sqrt(np.mean(size[size >= size.max() / 50] ** 2)) * 2 / 3)
        self._base = self._statics(base.hamming)
        quiet = self._statics(np.zeros((MARGIN_FRAMES, len(_EMPHASIS)), "f4"))
        statics = np.concatenate([quiet, self._base, quiet])
        features = np.column_stack([statics[:, :12] - statics[:, :12].mean(0), _deltas(statics)]).astype("f4")
        model, decoder, _ = _recogniser()
        scores = model.scores(features)
        said = _align(_said(score), scores)
        phone = _phone_of_state()
        scores -= np.float32(HANDICAP) * (phone == phone[said, None])
        rival = _align(decoder.decode(scores), scores)
        slope = np.zeros_like(features)
        for frame in np.flatnonzero(phone[said] != phone[rival]):
            slope[frame] = _likelihood_slope(said[frame], features[frame]) - _likelihood_slope(rival[frame], features[frame])
        by_static = -_deltas(slope[:, 12:])
        by_static[:, :12] += slope[:, :12] - slope[:, :12].mean(0)
        self._slope = by_static[MARGIN_FRAMES:-MARGIN_FRAMES] / len(self._base)
        self.value = float(np.sum(scores[np.arange(len(said)), said] - scores[np.arange(len(said)), rival]) / len(self._base))

    def _statics(self, magnitudes: np.ndarray) -> np.ndarray:
        heard = np.sqrt((magnitudes * self._gain) ** 2 + _NOISE**2) * _EMPHASIS
        return np.column_stack([np.log(heard @ _BANK) @ _DCT, np.log(np.sum(heard**2, 1))])

    def gains(self, changed: Spectra) -> np.ndarray:
        return np.sum(self._slope * (self._statics(changed.hamming) - self._base), 1)
