package hvstudio.source;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the program's own tables of words: lines of fields parted by spaces, and comments that start with {@code #}. */
public final class WordTable {
    private WordTable() {}

    public static List<List<String>> rows(Class<?> beside, String name) {
        return Resources.text(beside, name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .map(line -> List.of(line.split(" +", -1)))
                .toList();
    }

    /** A table whose lines hold any number of {@code written=reading} pairs. */
    public static Map<String, String> pairs(Class<?> beside, String name) {
        return rows(beside, name).stream()
                .flatMap(List::stream)
                .collect(Collectors.toUnmodifiableMap(
                        pair -> pair.substring(0, pair.lastIndexOf('=')),
                        pair -> pair.substring(pair.lastIndexOf('=') + 1)));
    }
}
