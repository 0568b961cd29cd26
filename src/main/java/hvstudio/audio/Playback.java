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
    /** What the hardware may still hold when the system reports the sound as over; closing would cut it off. */
    private static final int TAIL_SAMPLES = RATE_HZ / 10;
    /** A device that makes no headway for this long has gone away. One that is asleep can take two seconds to wake. */
    private static final long STALL_NANOS = 4_000_000_000L;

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
            new Feed(line).run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The state of the playing thread. */
    private final class Feed {
        private final AudioLine line;
        private final short[] chunk;
        private final Playhead playhead = new Playhead(RATE_HZ);
        private SampleStream stream = Synthesizer.open(score, span, RATE_HZ);
        private long spoken;
        private long silence;
        private boolean halted;
        private long movedAtNanos;

        Feed(AudioLine line) {
            this.line = line;
            chunk = new short[Math.min(CHUNK_SAMPLES, line.capacity() / 2)];
            movedAtNanos = line.nowNanos();
        }

        void run() throws InterruptedException, UserException {
            boolean over = false;
            while (!stopped && !over) {
                over = step();
                if (line.failed() || line.nowNanos() - movedAtNanos > STALL_NANOS) {
                    throw new UserException(Message.of("audio.stalled"));
                }
            }
            if (over) {
                report(spoken);
            }
        }

        /** Writes a chunk or waits a moment, and returns whether the end has been heard. */
        private boolean step() throws InterruptedException {
            if (halted != paused) {
                halted = !halted;
                line.setPaused(halted);
            }
            int room = halted ? 0 : line.room();
            long written = spoken + silence;
            boolean filled = written + chunk.length > line.capacity();
            report(playhead.advance(line.nowNanos(), written - (line.capacity() - room), filled && !halted));
            // A short clip is padded until it fills the device, which would otherwise never start.
            boolean complete = silence >= Math.min(2L * line.capacity(), TAIL_SAMPLES) && written >= line.capacity();
            if (complete && !halted && line.drained()) {
                return true;
            }
            boolean writes = !complete && room >= chunk.length;
            if (writes) {
                write();
            } else {
                line.await();
            }
            movedAtNanos = writes || halted ? line.nowNanos() : movedAtNanos;
            return false;
        }

        private void write() {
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

        private void report(long heard) {
            long sample = Math.max(0, Math.min(heard, spoken - 1)) % stream.length();
            positionMicros = span.startMicros() + sample * Score.MICROS_PER_SECOND / RATE_HZ;
        }
    }
}
