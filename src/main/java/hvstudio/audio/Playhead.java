package hvstudio.audio;

/**
 * Estimates how many samples have been heard. A sound server counts what it takes at the start as played, so the
 * estimate moves by the clock, and the device's own count only holds it back.
 */
final class Playhead {
    /** Crystals differ by a ten-thousandth or so. A clock that runs fast is held back; a slow one would fall behind. */
    private static final double HEADWAY = 1.0005;

    private final double samplesPerNano;
    private double heard;
    private long lastNanos;
    private boolean running;

    Playhead(int rateHz) {
        samplesPerNano = HEADWAY * rateHz / 1e9;
    }

    /** Moves on to a time, at which the device has taken some samples and is sounding or not. */
    long advance(long nowNanos, long taken, boolean sounding) {
        if (running) {
            heard = Math.max(heard, Math.min((double) taken, heard + (nowNanos - lastNanos) * samplesPerNano));
        }
        running = sounding;
        lastNanos = nowNanos;
        return (long) heard;
    }
}
