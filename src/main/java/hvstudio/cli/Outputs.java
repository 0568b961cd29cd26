package hvstudio.cli;

import hvstudio.files.Disk;
import hvstudio.source.UserException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decides which file an {@code -o} option means. */
final class Outputs {
    private Outputs() {}

    /** The file to write: {@code output} itself, or {@code name} in it if it is a folder. */
    static Path resolve(String output, boolean mustBeFolder, String name) throws UserException {
        Path path = Disk.path(output);
        boolean folder =
                mustBeFolder || Files.isDirectory(path) || output.endsWith("/") || output.endsWith(File.separator);
        return folder ? path.resolve(name) : path;
    }
}
