package hvstudio.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The reference material beside the project, which the {@code *Check} classes read. {@code .ci/run} runs them when it is there. */
public final class Shared {
    public static final Path ROOT = Path.of("..", "shared");

    private Shared() {}

    public static List<List<String>> rows(String file) throws IOException {
        return Files.readAllLines(ROOT.resolve(file)).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
    }

    static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.sorted().toList();
        }
    }
}
