package hvstudio.audio;

import hvstudio.source.Message;
import hvstudio.source.Threads;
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
    private static final int BUFFER_MS = 250;

    private static final int DRAIN_ENDS_MS = 200;

    private final SourceDataLine line;
    private final ByteBuffer bytes;
    /** Java Sound tells that the sound is over only by a call that blocks, so a thread waits in it. */
    private @Nullable Thread drainer;

    private boolean failed;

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
        private final Finder finder;
        /** Finding a line probes every device, and takes as long as opening it, so the last one is kept to open again. */
        private @Nullable SourceDataLine found;

        private String foundName = "";

        /** Gives the line of the device with a name, if it is plugged in; the empty name is the default's. */
        interface Finder {
            Optional<SourceDataLine> find(String device, AudioFormat format) throws LineUnavailableException;
        }

        public Device(Supplier<String> name) {
            this(name, Device::find);
        }

        Device(Supplier<String> name, Finder finder) {
            this.name = name;
            this.finder = finder;
        }

        @Override
        public AudioLine open(int rateHz) throws UserException {
            AudioFormat format = new AudioFormat(rateHz, 16, 1, true, false);
            String wanted = name.get();
            SourceDataLine kept = wanted.equals(foundName) ? found : null;
            found = null;
            try {
                Optional<SourceDataLine> named = kept != null ? Optional.of(kept) : finder.find(wanted, format);
                SourceDataLine line = named.isPresent()
                        ? named.get()
                        : finder.find("", format).orElseThrow();
                line.open(format, 2 * (rateHz * BUFFER_MS / 1000));
                line.start();
                // A stand-in is not kept, so the device that was asked for is looked for again.
                found = named.orElse(null);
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

        private static Optional<SourceDataLine> find(String device, AudioFormat format)
                throws LineUnavailableException {
            if (device.isEmpty()) {
                return Optional.of(AudioSystem.getSourceDataLine(format));
            }
            Optional<Mixer.Info> named =
                    outputs().filter(info -> info.getName().equals(device)).findFirst();
            return named.isPresent()
                    ? Optional.of(AudioSystem.getSourceDataLine(format, named.get()))
                    : Optional.empty();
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
        // A native error throws nothing, and shows only as a short count.
        failed |= line.write(bytes.array(), 0, 2 * count) < 2 * count;
    }

    @Override
    public boolean failed() {
        return failed;
    }

    @Override
    public boolean drained() {
        if (drainer == null) {
            drainer = Threads.named("drain").newThread(line::drain);
            drainer.start();
        }
        if (drainer.isAlive()) {
            return false;
        }
        // Draining also ends when the device goes away, and only a write tells the two apart.
        write(new short[1], 1);
        return true;
    }

    /** Stopping the line ends a drain, which must be over before the line is started or opened again. */
    private void halt() {
        line.stop();
        try {
            if (drainer != null) {
                drainer.join(DRAIN_ENDS_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        drainer = null;
    }

    @Override
    public void setPaused(boolean paused) {
        if (paused) {
            halt();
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
        halt();
        line.flush();
        line.close();
    }
}
