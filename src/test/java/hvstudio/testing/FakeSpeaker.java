package hvstudio.testing;

import hvstudio.audio.AudioLine;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A sound device with no clock, which keeps all that is written to it. */
public final class FakeSpeaker implements AudioLine.Opener {
    private final List<Line> lines = new CopyOnWriteArrayList<>();
    private volatile long allowedSamples = Long.MAX_VALUE;

    /** Each line takes this many samples and then waits, as a real one would for time to pass. */
    public void allow(long samples) {
        allowedSamples = samples;
    }

    public List<Line> lines() {
        return lines;
    }

    public Line last() {
        return lines.get(lines.size() - 1);
    }

    @Override
    public AudioLine open(int rateHz) {
        Line line = new Line();
        lines.add(line);
        return line;
    }

    public final class Line implements AudioLine {
        private short[] heard = new short[0];
        private volatile int count;
        private volatile boolean paused;
        private volatile boolean closed;

        public synchronized short[] heard() {
            return Arrays.copyOf(heard, count);
        }

        public int count() {
            return count;
        }

        public boolean isPaused() {
            return paused;
        }

        public boolean isClosed() {
            return closed;
        }

        @Override
        public int capacity() {
            return 960;
        }

        @Override
        public int room() {
            return count < allowedSamples ? capacity() : 0;
        }

        @Override
        public synchronized void write(short[] samples, int length) {
            if (count + length > heard.length) {
                heard = Arrays.copyOf(heard, 2 * (count + length));
            }
            System.arraycopy(samples, 0, heard, count, length);
            count += length;
        }

        @Override
        public void setPaused(boolean now) {
            paused = now;
        }

        @Override
        public void await() throws InterruptedException {
            Thread.sleep(20);
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
