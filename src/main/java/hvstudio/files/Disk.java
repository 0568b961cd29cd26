package hvstudio.files;

import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and writes whole files, turning every failure into a message that names the file and the cause. */
public final class Disk {
    /** The largest file of any kind that is read. */
    public static final int MAX_BYTES = 16 << 20;

    private Disk() {}

    /** A path from the command line, where the locale may have spoiled a Japanese name. */
    public static Path path(String name) throws UserException {
        // Windows hands Java a ? for each character outside the system's code page (JDK-8124977), and allows none in a
        // name.
        if (System.getProperty("os.name").startsWith("Windows")
                && name.lastIndexOf('?') > (name.startsWith("\\\\?") ? 2 : -1)) {
            throw new UserException(Message.of("files.lost-name", name));
        }
        try {
            Path path = Path.of(name);
            if (name.indexOf('\uFFFD') >= 0 && !Files.exists(path)) {
                throw new InvalidPathException(name, "undecodable");
            }
            return path;
        } catch (InvalidPathException e) {
            throw new UserException(Message.of("files.bad-name", name, System.getProperty("sun.jnu.encoding", "")), e);
        }
    }

    /** A file's name without its folder and its last extension. */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.substring(Math.min(name.length(), stem(path).length() + 1)).toLowerCase(Locale.ROOT);
    }

    public static byte[] read(Path path) throws UserException {
        if (Files.isDirectory(path)) {
            throw new UserException(Message.of("files.cannot-read", path, Message.of("files.cause.folder")));
        }
        try (InputStream in = Files.newInputStream(path)) {
            return read(path.toString(), in);
        } catch (IOException e) {
            throw new UserException(Message.of("files.cannot-read", path, cause(e)), e);
        }
    }

    /** Reads a stream to its end, or refuses as soon as it passes the limit. */
    public static byte[] read(String name, InputStream in) throws UserException {
        try {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new UserException(Message.of("files.too-large", name));
            }
            return bytes;
        } catch (IOException e) {
            throw new UserException(Message.of("files.cannot-read", name, cause(e)), e);
        }
    }

    /** What a folder holds, by name; nothing if it cannot be read. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }

    public static TextFile readText(Path path) throws UserException {
        return TextFile.decode(path.toString(), read(path), null);
    }

    /** The text of a file, which is empty and UTF-8 if there is no such file yet. */
    public static TextFile readTextIfAny(Path path) throws UserException {
        return Files.exists(path) ? readText(path) : TextFile.blank(Encoding.UTF_8);
    }

    /** Replaces a file all at once, so that a crash or a full disk leaves either the old one or the new. */
    public static void save(Path path, byte[] bytes) throws UserException {
        try (Staging staging = new Staging()) {
            staging.write(path, true, out -> out.write(bytes));
            staging.commit();
        }
    }

    /** Whether a file exists and may not be written. Root may write anything, but a file with no write permission is meant to stay. */
    public static boolean isReadOnly(Path path) {
        try {
            PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
            return Files.isRegularFile(path)
                    && (!Files.isWritable(path)
                            || (posix != null
                                    && posix.readAttributes().permissions().stream()
                                            .noneMatch(permission ->
                                                    permission.name().endsWith("WRITE"))));
        } catch (IOException goneSince) {
            return false;
        }
    }

    /** Whether a name stands for a device, a pipe or an open descriptor, which is written in place. */
    public static boolean isSpecial(Path path) {
        try {
            return Destination.of(path).isSpecial();
        } catch (IOException unreachable) {
            return false;
        }
    }

    static void requireWritable(Path path) throws UserException {
        if (Files.isDirectory(path)) {
            throw new UserException(Message.of("files.cannot-write", path, Message.of("files.cause.folder")));
        }
        if (isReadOnly(path) && !isSpecial(path)) {
            throw new UserException(Message.of("files.cannot-write", path, Message.of("files.cause.read-only")));
        }
    }

    /** Why a file could not be read or written, for a message. */
    public static Object cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return Message.of("files.cause.missing");
        }
        if (e instanceof AccessDeniedException) {
            return Message.of("files.cause.denied");
        }
        if (e instanceof FileAlreadyExistsException) {
            return Message.of("files.cause.not-a-folder", String.valueOf(e.getMessage()));
        }
        return String.valueOf(
                e instanceof FileSystemException own && own.getReason() != null ? own.getReason() : e.getMessage());
    }

    /** The regular file that some text names, if it is a name at all. */
    public static Optional<Path> existing(String name) {
        try {
            return Optional.of(path(name)).filter(Files::isRegularFile);
        } catch (UserException notAName) {
            return Optional.empty();
        }
    }
}
