package hvstudio.synth;

import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.synth.dsp.Resampler;
import hvstudio.voice.Dictionary;
import java.util.function.Function;

/** Speaks a Score. The same Score, span and rate always give the same samples. */
public final class Synthesizer implements SampleStream {
    public static final int DEFAULT_RATE_HZ = 48_000;
    public static final int MIN_RATE_HZ = 8_000;
    public static final int MAX_RATE_HZ = 48_000;

    private final Resampler resampler;
    private final int rateHz;
    private final long length;
    private long done;

    Synthesizer(Score score, TimeSpan span, int rateHz, Function<Dictionary, PhoneTable> tables) {
        if (rateHz < MIN_RATE_HZ || rateHz > MAX_RATE_HZ) {
            throw new IllegalArgumentException("sample rate out of range: " + rateHz);
        }
        this.rateHz = rateHz;
        length = span.samples(rateHz);
        resampler = new Resampler(new SpeechEngine(score, span, tables)::next, rateHz);
    }

    public static SampleStream open(Score score, int rateHz) {
        return open(score, score.whole(), rateHz);
    }

    /** A stretch of a Score. Starting anywhere costs the same as starting at the beginning. */
    public static SampleStream open(Score score, TimeSpan span, int rateHz) {
        return new Synthesizer(score, span, rateHz, PhoneTable::of);
    }

    @Override
    public int rateHz() {
        return rateHz;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public int read(short[] buffer) {
        int count = (int) Math.min(buffer.length, length - done);
        resampler.read(buffer, count);
        done += count;
        return count;
    }
}
