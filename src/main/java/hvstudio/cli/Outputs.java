package hvstudio.cli;

import hvstudio.files.Disk;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Decides which file an {@code -o} option means. */
final class Outputs {
    private Outputs() {}

    /** The file to write: {@code output} itself, or {@code name} in it if it is a folder. It is never one of the inputs. */
    static Path resolve(String output, boolean mustBeFolder, String name, List<String> inputs) throws UserException {
        Path path = Disk.path(output);
        boolean folder =
                mustBeFolder || Files.isDirectory(path) || output.endsWith("/") || output.endsWith(File.separator);
        Path file = folder ? path.resolve(name) : path;
        for (String input : Files.isRegularFile(file) ? inputs : List.<String>of()) {
            if (isSame(input, file)) {
                throw new UserException(Message.of("cli.output-is-input", file));
            }
        }
        return file;
    }

    private static boolean isSame(String input, Path file) {
        try {
            return Files.isSameFile(Disk.path(input), file);
        } catch (IOException | UserException unreadable) {
            return false;
        }
    }
}
