package hvstudio.files.imports;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a table hold the speakers and their lines, counted from 0.
 *
 * @param firstRow the index of the first row below any headings
 * @param alone whether a line is its one cell; if not, the cells after it are more of it, parted by commas that nobody quoted
 */
record Columns(int speaker, int speech, int firstRow, boolean alone) {
    private static final Pattern SPEAKER_HEADING = Pattern.compile("(?i)name|speaker|character|名前|話者|キャラ(クター)?名?");
    private static final Pattern SPEECH_HEADING = Pattern.compile("(?i)text|line|dialogue|セリフ|せりふ|台詞|テキスト|本文");
    /** A title may stand above the headings. */
    private static final int ROWS_SEARCHED = 6;

    static Columns of(List<Rows.Row> rows) {
        for (int i = 0; i < Math.min(ROWS_SEARCHED, rows.size()); i++) {
            int speaker = find(rows.get(i), SPEAKER_HEADING);
            int speech = find(rows.get(i), SPEECH_HEADING);
            if (speaker >= 0 && speech >= 0) {
                return new Columns(speaker, speech, i + 1, true);
            }
        }
        return guess(rows.stream()
                .map(Rows.Row::cells)
                .filter(cells -> cells.size() > 1)
                .toList());
    }

    private static int find(Rows.Row row, Pattern heading) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> heading.matcher(row.cells().get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Lines are the column with the most different text in it, and names the first other one that is not numbers. */
    private static Columns guess(List<List<String>> rows) {
        int width = rows.stream().mapToInt(List::size).min().orElse(2);
        List<List<String>> worded = IntStream.range(0, width)
                .mapToObj(column -> rows.stream()
                        .map(cells -> cells.get(column))
                        .filter(cell -> !cell.matches("[-0-9:.#/ ]*"))
                        .toList())
                .toList();
        List<Integer> columns = IntStream.range(0, width)
                .filter(column -> !worded.get(column).isEmpty())
                .boxed()
                .toList();
        if (rows.size() < 3 || columns.size() < 2) {
            return new Columns(0, 1, 0, false);
        }
        int speech = Collections.max(
                columns,
                Comparator.comparingInt(column -> worded.get(column).stream()
                        .distinct()
                        .mapToInt(String::length)
                        .sum()));
        int speaker = columns.get(columns.get(0) == speech ? 1 : 0);
        // Long names may outweigh short lines, but only names recur.
        boolean usualOrder = speech == 0
                && Set.copyOf(worded.get(speaker)).size()
                        >= Set.copyOf(worded.get(0)).size();
        return usualOrder ? new Columns(0, 1, 0, width > 2) : new Columns(speaker, speech, 0, width > 2 || speech == 0);
    }

    boolean isUsual() {
        return speaker == 0 && speech == 1;
    }
}
