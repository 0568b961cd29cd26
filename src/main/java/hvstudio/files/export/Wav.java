package hvstudio.files.export;

import hvstudio.notation.Figures;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.synth.SampleStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;

/** Writes 16-bit mono PCM in a RIFF file. The length is known beforehand, so a pipe gets a correct header too. */
public final class Wav {
    private static final int HEADER_BYTES = 44;
    /** The RIFF chunk's size, which leaves out its first eight bytes, has 32 bits. */
    private static final long MAX_SAMPLES = (0xFFFF_FFFFL - (HEADER_BYTES - 8)) / 2;

    private static final int CHUNK_SAMPLES = 1 << 15;

    private Wav() {}

    public static void checkFits(TimeSpan span, int rateHz) throws UserException {
        if (span.samples(rateHz) > MAX_SAMPLES) {
            throw new UserException(Message.of(
                    "export.too-long",
                    Figures.tenths(span.lengthMicros() / 3.6e9),
                    Figures.tenths(MAX_SAMPLES / 3600.0 / rateHz),
                    rateHz));
        }
    }

    /** Writes a stream, telling {@code written} the size of each chunk of samples; it may throw to cancel. */
    public static void write(SampleStream stream, OutputStream out, IntConsumer written) throws IOException {
        int dataBytes = (int) (2 * stream.length());
        out.write(ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(ascii("RIFF"))
                .putInt(dataBytes + HEADER_BYTES - 8)
                .put(ascii("WAVEfmt "))
                .putInt(16)
                .putShort((short) 1)
                .putShort((short) 1)
                .putInt(stream.rateHz())
                .putInt(2 * stream.rateHz())
                .putShort((short) 2)
                .putShort((short) 16)
                .put(ascii("data"))
                .putInt(dataBytes)
                .array());
        short[] samples = new short[CHUNK_SAMPLES];
        ByteBuffer bytes = ByteBuffer.allocate(2 * CHUNK_SAMPLES).order(ByteOrder.LITTLE_ENDIAN);
        for (int count = stream.read(samples); count > 0; count = stream.read(samples)) {
            bytes.asShortBuffer().put(samples, 0, count);
            out.write(bytes.array(), 0, 2 * count);
            written.accept(count);
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
