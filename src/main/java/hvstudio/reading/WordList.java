package hvstudio.reading;

import hvstudio.source.Resources;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the tables of this package: lines of fields parted by spaces, and comments that start with {@code #}. */
final class WordList {
    private WordList() {}

    static List<List<String>> rows(String name) {
        return Resources.text(WordList.class, name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .map(line -> List.of(line.split(" +", -1)))
                .toList();
    }

    /** A table whose lines hold any number of {@code written=reading} pairs. */
    static Map<String, String> pairs(String name) {
        return rows(name).stream()
                .flatMap(List::stream)
                .collect(Collectors.toUnmodifiableMap(
                        pair -> pair.substring(0, pair.lastIndexOf('=')),
                        pair -> pair.substring(pair.lastIndexOf('=') + 1)));
    }
}
