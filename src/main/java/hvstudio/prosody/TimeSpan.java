package hvstudio.prosody;

/** A stretch of a Score's time. */
public record TimeSpan(long startMicros, long endMicros) {
    public long lengthMicros() {
        return endMicros - startMicros;
    }

    /** The number of samples that this stretch holds; neighbouring spans add up exactly. */
    public long samples(int rateHz) {
        return Score.sampleAt(endMicros, rateHz) - Score.sampleAt(startMicros, rateHz);
    }
}
