package hvstudio.synth.dsp;

/** Repeatable white noise of unit power. */
public final class Noise {
    private static final double SCALE = Math.sqrt(3) / Long.MAX_VALUE;

    private final int stream;
    private long state;

    public Noise(int stream) {
        this.stream = stream;
        startBlock(0);
    }

    /** Ties the noise to the time, so that a change to one sound leaves the noise in all the others as it was. */
    public void startBlock(long number) {
        long mixed = (number * 16 + stream) * 0x9E3779B97F4A7C15L;
        state = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    }

    /** Knuth's 64-bit linear congruential generator; a double keeps only its high bits, which are the good ones. */
    public double next() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state * SCALE;
    }
}
