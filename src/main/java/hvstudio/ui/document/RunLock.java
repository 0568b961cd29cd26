package hvstudio.ui.document;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Marks a folder as belonging to an editor that is running. A file lock does it where there are locks; on a disk that
 * has none, as on some network shares, the number and starting time of the process do.
 */
final class RunLock implements AutoCloseable {
    private static final String LOCK = "lock";
    private static final String OWNER = "owner";
    /** Linux works a starting time out from the clock, so two processes can disagree a little. */
    private static final long START_TOLERANCE_MS = 5000;

    private final Path folder;
    private final @Nullable FileChannel channel;

    RunLock(Path folder) throws IOException {
        this.folder = folder;
        ProcessHandle self = ProcessHandle.current();
        Files.writeString(Files.createDirectories(folder).resolve(OWNER), self.pid() + " " + startMs(self));
        channel = lock(folder);
    }

    private static @Nullable FileChannel lock(Path folder) throws IOException {
        FileChannel opened = null;
        try {
            opened = open(folder);
            opened.lock();
            return opened;
        } catch (IOException noLocks) {
            if (opened != null) {
                opened.close();
            }
            return null;
        }
    }

    private static FileChannel open(Path folder) throws IOException {
        return FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    static boolean isAbandoned(Path folder) {
        try (FileChannel channel = open(folder)) {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException noLocks) {
            return Files.isDirectory(folder) && !ownerRuns(folder);
        }
    }

    /** A process that has died and not yet been waited for still has its number, but no command. */
    private static boolean ownerRuns(Path folder) {
        try {
            String[] owner = Files.readString(folder.resolve(OWNER)).split(" ", -1);
            return owner.length == 2
                    && ProcessHandle.of(Long.parseLong(owner[0]))
                            .filter(process -> process.info().command().isPresent()
                                    && Math.abs(startMs(process) - Long.parseLong(owner[1])) < START_TOLERANCE_MS)
                            .isPresent();
        } catch (IOException | NumberFormatException noOwner) {
            return false;
        }
    }

    private static long startMs(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
        Files.deleteIfExists(folder.resolve(OWNER));
    }
}
