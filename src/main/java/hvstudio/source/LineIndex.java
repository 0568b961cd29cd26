package hvstudio.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns. LF, CR LF and CR each end a line. */
public final class LineIndex {
    private final String text;
    private final int[] starts;
    /** The second halves of surrogate pairs, which take no column. */
    private final int[] pairEnds;

    public LineIndex(String text) {
        this.text = text;
        pairEnds = IntStream.range(1, text.length())
                .filter(at -> Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)))
                .toArray();
        starts = IntStream.rangeClosed(0, text.length())
                .filter(at -> startsLine(text, at))
                .toArray();
    }

    private static boolean startsLine(String text, int at) {
        return at == 0 || text.charAt(at - 1) == '\n' || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at));
    }

    /** The number of lines, counting the empty one after a final line break. */
    public int count() {
        return starts.length;
    }

    /** The number of lines as a person counts them: a final line break starts no new one. */
    public int filledCount() {
        return starts[starts.length - 1] == text.length() ? starts.length - 1 : starts.length;
    }

    /** The line that holds an offset, counted from 0. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** The characters (code points) before an offset on its line. */
    public int columnOf(int offset) {
        int start = starts[lineOf(offset)];
        return offset - start - (pairsBefore(offset) - pairsBefore(start));
    }

    private int pairsBefore(int offset) {
        int found = Arrays.binarySearch(pairEnds, offset);
        return found >= 0 ? found : -found - 1;
    }

    /** A line without its line break. */
    public Range range(int line) {
        int end = line + 1 < starts.length ? starts[line + 1] : text.length();
        while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Range(starts[line], end);
    }
}
