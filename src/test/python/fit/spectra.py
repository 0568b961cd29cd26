"""Short-time spectra, with a frame centred on each hundredth of a second."""
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.fft import rfft
from scipy.signal import get_window

from engine import FRAMES_A_SECOND, RATE

HOP = RATE // FRAMES_A_SECOND
NARROW_FFT, BROAD_FFT = 1024, 768
HANN = get_window("hann", RATE // 50).astype("f4")
HAMMING = np.hamming(RATE // 40).astype("f4")
HZ = np.fft.rfftfreq(NARROW_FFT, 1 / RATE)


def triangles(edges: np.ndarray, at: np.ndarray) -> np.ndarray:
    """A column for each filter that rises from one edge to the next and falls to the third."""
    return np.array([np.interp(at, edges[i : i + 3], [0, 1, 0]) for i in range(len(edges) - 2)], "f4").T


class Spectra:
    def __init__(self, samples: np.ndarray) -> None:
        self.samples = samples

    def _magnitudes(self, window: np.ndarray, size: int) -> np.ndarray:
        frames = sliding_window_view(np.pad(self.samples, len(window) // 2), len(window))[: len(self.samples) : HOP]
        return np.abs(rfft(frames * window, size))

    @cached_property
    def hann(self) -> np.ndarray:
        return self._magnitudes(HANN, NARROW_FFT)

    @cached_property
    def hamming(self) -> np.ndarray:
        """As a recogniser at 16 kHz takes them: 25 ms, and 257 bins to 8 kHz."""
        return self._magnitudes(HAMMING, BROAD_FFT)[:, :257]

    @cached_property
    def frame_powers(self) -> np.ndarray:
        return np.mean(self.samples[: len(self.samples) // HOP * HOP].reshape(-1, HOP) ** 2, 1)

    @cached_property
    def active(self) -> np.ndarray:
        """The frames within 30 dB of the loudest."""
        return np.flatnonzero(self.frame_powers > self.frame_powers.max() / 1000)
