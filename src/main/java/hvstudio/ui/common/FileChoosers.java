package hvstudio.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's dialogs for choosing files, which tests cannot drive and so replace. */
public interface FileChoosers {
    List<Path> open(Path folder);

    /** Asks for files of one kind. */
    default List<Path> open(Path folder, String kind, String extension) {
        return open(folder);
    }

    Optional<Path> save(Path suggestion, String kind);

    Optional<Path> folder(Path start);
}
