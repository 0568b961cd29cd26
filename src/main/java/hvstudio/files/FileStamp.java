package hvstudio.files;

import java.nio.file.Path;

/** A file's date and size, which tell cheaply that it has been written to. Both are 0 if there is no such file. */
public record FileStamp(long modifiedMs, long length) {
    public static final FileStamp NONE = new FileStamp(0, 0);

    public static FileStamp of(Path file) {
        return new FileStamp(file.toFile().lastModified(), file.toFile().length());
    }
}
