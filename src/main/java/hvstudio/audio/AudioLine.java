package hvstudio.audio;

import hvstudio.source.UserException;

/** An open sound device, taking 16-bit mono samples. Used from one thread, and no method blocks for long. */
public interface AudioLine extends AutoCloseable {
    /** Opens a line at a sample rate. */
    interface Opener {
        AudioLine open(int rateHz) throws UserException;
    }

    /** The samples that the device holds when it is full. It may wait for that many before it starts, and take more at first. */
    int capacity();

    /** The samples that can be written now without waiting. */
    int room();

    void write(short[] samples, int count);

    /** Whether the device has refused samples, as one that is unplugged does. */
    default boolean failed() {
        return false;
    }

    /** Whether all that was written has been heard. Ask only when there is no more to write. */
    default boolean drained() {
        return room() >= capacity();
    }

    /** The clock that the device plays by. */
    default long nowNanos() {
        return System.nanoTime();
    }

    /** Halts or resumes the device, keeping what it holds. */
    void setPaused(boolean paused);

    /** Waits a moment for the device to make room. */
    void await() throws InterruptedException;

    /** Drops whatever has not been heard. */
    @Override
    void close();
}
