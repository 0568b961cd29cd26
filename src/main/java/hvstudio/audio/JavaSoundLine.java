package hvstudio.audio;

import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** A sound device reached through Java Sound. */
public final class JavaSoundLine implements AudioLine {
    /** Enough to ride out a busy moment. It adds no delay: sound starts with the first samples, and Stop drops the rest. */
    private static final int BUFFER_MS = 400;

    private final SourceDataLine line;
    private final ByteBuffer bytes;

    private JavaSoundLine(SourceDataLine line) {
        this.line = line;
        bytes = ByteBuffer.allocate(line.getBufferSize()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The names of the devices that can play. */
    public static List<String> devices() {
        return outputs().map(Mixer.Info::getName).toList();
    }

    private static Stream<Mixer.Info> outputs() {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class)));
    }

    /** Opens whichever device is named at the time. An empty name, or that of one which has been unplugged, gives the system's default. */
    public static final class Device implements AudioLine.Opener {
        private final Supplier<String> name;
        /** Finding a line probes every device, and takes as long as opening it, so the last one is kept to open again. */
        private @Nullable SourceDataLine found;

        private String foundName = "";

        public Device(Supplier<String> name) {
            this.name = name;
        }

        @Override
        public AudioLine open(int rateHz) throws UserException {
            AudioFormat format = new AudioFormat(rateHz, 16, 1, true, false);
            String wanted = name.get();
            SourceDataLine kept = wanted.equals(foundName) ? found : null;
            found = null;
            try {
                SourceDataLine line = kept != null ? kept : find(wanted, format);
                line.open(format, 2 * (rateHz * BUFFER_MS / 1000));
                line.start();
                found = line;
                foundName = wanted;
                return new JavaSoundLine(line);
            } catch (IllegalArgumentException | UnsatisfiedLinkError e) {
                throw new UserException(Message.of("audio.no-device"), e);
            } catch (LineUnavailableException e) {
                if (kept != null) {
                    return open(rateHz);
                }
                throw new UserException(Message.of("audio.busy", String.valueOf(e.getMessage())), e);
            }
        }

        private static SourceDataLine find(String device, AudioFormat format) throws LineUnavailableException {
            Optional<Mixer.Info> named = device.isEmpty()
                    ? Optional.empty()
                    : outputs().filter(info -> info.getName().equals(device)).findFirst();
            return named.isPresent()
                    ? AudioSystem.getSourceDataLine(format, named.get())
                    : AudioSystem.getSourceDataLine(format);
        }
    }

    @Override
    public int capacity() {
        return bytes.capacity() / 2;
    }

    @Override
    public int room() {
        return Math.min(capacity(), line.available() / 2);
    }

    @Override
    public void write(short[] samples, int count) {
        bytes.asShortBuffer().put(samples, 0, count);
        line.write(bytes.array(), 0, 2 * count);
    }

    @Override
    public void setPaused(boolean paused) {
        if (paused) {
            line.stop();
        } else {
            line.start();
        }
    }

    @Override
    public void await() throws InterruptedException {
        Thread.sleep(4);
    }

    @Override
    public void close() {
        line.stop();
        line.flush();
        line.close();
    }
}
