package hvstudio.audio;

import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.synth.SampleStream;
import hvstudio.synth.Synthesizer;
import java.util.Arrays;

/** One playing of a stretch of a Score. One thread calls {@link #play}; any other may steer it and ask where it is. */
public final class Playback {
    private static final int RATE_HZ = Synthesizer.DEFAULT_RATE_HZ;
    private static final int CHUNK_SAMPLES = 480;
    /** What a sound server may still hold after it has taken the samples from us. */
    private static final int DEVICE_DELAY_SAMPLES = RATE_HZ / 10;
    /** A device that takes nothing for this many waits, some seconds, has gone away. */
    private static final int MOST_IDLE_WAITS = 1500;

    private final Score score;
    private final TimeSpan span;
    private volatile boolean looping;
    private volatile boolean paused;
    private volatile boolean stopped;
    private volatile long positionMicros;

    public Playback(Score score, TimeSpan span) {
        this.score = score;
        this.span = span;
        positionMicros = span.startMicros();
    }

    public Score score() {
        return score;
    }

    /** The time in the Score that is being heard. */
    public long positionMicros() {
        return positionMicros;
    }

    public void setLooping(boolean on) {
        looping = on;
    }

    public void setPaused(boolean on) {
        paused = on;
    }

    public void stop() {
        stopped = true;
    }

    /** Plays until the end has been heard or {@link #stop} is called, making the samples as the device needs them. */
    public void play(AudioLine.Opener opener) throws UserException {
        if (stopped || span.samples(RATE_HZ) == 0) {
            return;
        }
        try (AudioLine line = opener.open(RATE_HZ)) {
            feed(line);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void feed(AudioLine line) throws InterruptedException, UserException {
        SampleStream stream = Synthesizer.open(score, span, RATE_HZ);
        short[] chunk = new short[Math.min(CHUNK_SAMPLES, line.capacity() / 2)];
        long spoken = 0;
        long silence = 0;
        int idleWaits = 0;
        boolean halted = false;
        // Silence pushes the last samples through the device, which draining would do only by blocking.
        while (!stopped && silence < line.capacity() + Math.min(line.capacity(), DEVICE_DELAY_SAMPLES)) {
            if (halted != paused) {
                halted = !halted;
                line.setPaused(halted);
            }
            int room = halted ? 0 : line.room();
            if (!halted) {
                report(spoken + silence - (line.capacity() - room), spoken, stream.length());
            }
            if (room < chunk.length) {
                if (!halted && ++idleWaits > MOST_IDLE_WAITS) {
                    throw new UserException(Message.of("audio.stalled"));
                }
                line.await();
                continue;
            }
            idleWaits = 0;
            int count = stream.read(chunk);
            if (count == 0 && looping && silence == 0) {
                stream = Synthesizer.open(score, span, RATE_HZ);
            } else if (count == 0) {
                Arrays.fill(chunk, (short) 0);
                line.write(chunk, chunk.length);
                silence += chunk.length;
            } else {
                line.write(chunk, count);
                spoken += count;
            }
        }
    }

    private void report(long heard, long spoken, long length) {
        long sample = Math.max(0, Math.min(heard, spoken - 1)) % length;
        positionMicros = span.startMicros() + sample * Score.MICROS_PER_SECOND / RATE_HZ;
    }
}
