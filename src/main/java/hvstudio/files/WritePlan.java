package hvstudio.files;

import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The files that one command reads and the files it will write, which must all be different, under any name. */
public final class WritePlan {
    private final Set<Object> inputs = new HashSet<>();
    private final Set<Object> outputs = new HashSet<>();

    public WritePlan(Collection<Path> inputs) {
        inputs.forEach(input -> identity(input).ifPresent(this.inputs::add));
    }

    /** Takes all of some outputs into the plan, or refuses them all and says why. */
    public void claim(List<Path> files) throws UserException {
        Set<Object> own = new HashSet<>();
        for (Path file : files) {
            Disk.requireWritable(file);
            Optional<Object> identity = identity(file);
            if (identity.filter(inputs::contains).isPresent()) {
                throw new UserException(Message.of("files.output-is-input", file));
            }
            if (identity.filter(outputs::contains).isPresent()) {
                throw new UserException(Message.of("files.output-taken", file));
            }
            if (identity.isPresent() && !own.add(identity.get())) {
                throw new UserException(Message.of("files.written-twice", file));
            }
        }
        outputs.addAll(own);
    }

    /** Equal for two names of one file. A device or a pipe has none, since nothing in it can be replaced. */
    private static Optional<Object> identity(Path file) {
        try {
            Path path = Destination.of(file).path();
            if (!Files.exists(path)) {
                // The disks of a Mac usually ignore case, which its paths, unlike those of Windows, do not know.
                boolean mac = System.getProperty("os.name").startsWith("Mac");
                return Optional.of(mac ? path.toString().toLowerCase(Locale.ROOT) : path);
            }
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.isRegularFile()
                    ? Optional.of(attributes.fileKey() != null ? attributes.fileKey() : path)
                    : Optional.empty();
        } catch (IOException unreachable) {
            return Optional.of(file.toAbsolutePath().normalize());
        }
    }
}
