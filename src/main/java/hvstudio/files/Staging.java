package hvstudio.files;

import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Files that are written beside their targets and take their places only when all are complete. Closing without
 * committing, or ending the program, removes them and leaves the old files as they were.
 */
public final class Staging implements AutoCloseable {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(Staging::discard)));
    }

    /** Writes the content of one file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** For each draft, the file it will replace. */
    private final Map<Path, Path> drafts = new LinkedHashMap<>();

    /** Writes one file; {@code durable} waits until it is on the disk. */
    public void write(Path path, boolean durable, Content content) throws UserException {
        if (Files.isDirectory(path)) {
            throw new UserException(Message.of("files.cannot-write", path, Message.of("files.cause.folder")));
        }
        try {
            boolean exists = Files.exists(path);
            if (exists && !Files.isRegularFile(path)) {
                // A device or a pipe cannot be replaced, only written to.
                try (OutputStream out = Files.newOutputStream(path)) {
                    content.writeTo(out);
                }
                return;
            }
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            PosixFileAttributeView posix =
                    exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
            Set<PosixFilePermission> permissions =
                    posix == null ? null : posix.readAttributes().permissions();
            if (exists
                    && (!Files.isWritable(target)
                            || (permissions != null
                                    && permissions.stream()
                                            .noneMatch(one -> one.name().endsWith("WRITE"))))) {
                throw new UserException(Message.of("files.cannot-write", path, Message.of("files.cause.read-only")));
            }
            Path draft = target.resolveSibling(
                    ".hvstudio-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            Path folder = Objects.requireNonNull(draft.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            UNFINISHED.add(draft);
            drafts.put(draft, target);
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (permissions != null && !permissions.equals(Files.getPosixFilePermissions(draft))) {
                    Files.setPosixFilePermissions(draft, permissions);
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                if (durable) {
                    channel.force(true);
                }
            }
        } catch (IOException e) {
            throw new UserException(Message.of("files.cannot-write", path, Disk.cause(e)), e);
        }
    }

    public void commit() throws UserException {
        for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
            try {
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw new UserException(Message.of("files.cannot-write", draft.getValue(), Disk.cause(e)), e);
            }
        }
    }

    @Override
    public void close() {
        drafts.keySet().forEach(Staging::discard);
    }

    private static void discard(Path draft) {
        if (draft.toFile().delete() || !Files.exists(draft)) {
            UNFINISHED.remove(draft);
        }
    }
}
