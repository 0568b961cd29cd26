"""How near each frame's spectrum is to a person's in the same place. It keeps the fit from merely pleasing two machines."""
import numpy as np

from engine import RATE, Score
from reference import Reference
from spectra import HANN, HZ, Spectra, triangles

_BANK = triangles(700 * np.expm1(np.linspace(np.log1p(40 / 700), np.log1p(10_000 / 700), 38)), HZ)
_BANK /= _BANK.sum(0)
FLOOR_DB = -48
"""Under the mean power of a band. Below this the recordings behind the voices hold only their rooms."""
ROUNDING_DB = 3
RUMBLE_HZ = 80
SPEECH_BAND = (HZ > RUMBLE_HZ) & (HZ < 4000)
SLACK_FRAMES, SLIP_COST_DB = 4, 2


def _comb(pitch_hz: np.ndarray) -> np.ndarray:
    """What a pitch does to a flat spectrum as our window sees it, so that harmonics are compared with harmonics."""
    lobe = np.abs(np.fft.rfft(HANN, RATE)) ** 2 / np.sum(HANN**2) / RATE
    below = HZ % pitch_hz[:, None]
    return pitch_hz[:, None] * (lobe[below.astype(int)] + lobe[(pitch_hz[:, None] - below).astype(int)])


def expected_power(reference: Reference, score: Score) -> np.ndarray:
    """The reference's spectrogram, had it been spoken at our pitch."""
    voiced = (reference.pitch_hz > 0) & (score.pitch_hz > 0)
    power = reference.power(HZ)
    # Below its own pitch a voice has no harmonics, and its envelope is a guess.
    own_pitch = np.searchsorted(HZ, reference.pitch_hz)[:, None]
    power = np.take_along_axis(power, np.maximum(own_pitch, np.arange(len(HZ))), 1) * (HZ > RUMBLE_HZ)
    power[voiced] *= _comb(score.pitch_hz[voiced]) * (HZ > score.pitch_hz[voiced, None] / 2)
    return power


def _warped(target: np.ndarray, ours: np.ndarray) -> np.ndarray:
    """The target with its frames moved a little to meet ours, so that a difference in timing is not mended by blurring."""
    shifts = np.arange(-SLACK_FRAMES, SLACK_FRAMES + 1)
    options = target.take(np.arange(len(target))[:, None] + shifts, 0, mode="clip")
    slips = np.abs(shifts[:, None] - shifts)
    slips = np.where(slips > 1, np.inf, SLIP_COST_DB * slips)
    total, choices = np.zeros(len(shifts)), []
    for distances in np.abs(options - ours[:, None]).mean(2):
        choices.append(np.argmin(total + slips, 1))
        total = np.min(total + slips, 1) + distances
    path = [np.argmin(total)]
    for choice in choices[:0:-1]:
        path.append(choice[path[-1]])
    return options[np.arange(len(target)), path[::-1]]


class Likeness:
    def __init__(self, base: Spectra, reference: Reference, score: Score) -> None:
        ours, theirs = base.hann**2, expected_power(reference, score)
        # By the middle frame, since a few loud nasals would decide a sum.
        theirs *= np.median(ours[base.active][:, SPEECH_BAND].sum(1)) / np.median(theirs[base.active][:, SPEECH_BAND].sum(1))
        self._floor = np.float32(np.mean((ours @ _BANK)[base.active]) * 10 ** (FLOOR_DB / 10))
        self._target = _warped(self._decibels(theirs), self._decibels(ours)).astype("f4")
        self._weight = (score.pitch_hz > 0) / np.count_nonzero(score.pitch_hz)
        self._base = self._distances(base)
        self.value = -float(self._base.sum())

    def _decibels(self, power: np.ndarray) -> np.ndarray:
        return 10 * np.log10(power @ _BANK + self._floor)

    def _distances(self, spectra: Spectra) -> np.ndarray:
        return np.hypot(self._decibels(spectra.hann**2) - self._target, ROUNDING_DB).mean(1) * self._weight

    def gains(self, changed: Spectra) -> np.ndarray:
        return self._base - self._distances(changed)
