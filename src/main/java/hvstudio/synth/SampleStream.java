package hvstudio.synth;

/** 16-bit mono audio, made as it is read. The samples do not depend on the sizes of the reads. Not thread-safe. */
public interface SampleStream {
    int rateHz();

    /** The number of samples in the whole stream. */
    long length();

    /** Fills the buffer from an offset, as far as the stream goes, and returns the number of samples written: 0 at the end. */
    int read(short[] buffer, int offset);

    default int read(short[] buffer) {
        return read(buffer, 0);
    }
}
