package hvstudio.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns. LF, CR LF and CR each end a line. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        this.text = text;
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

    /** The line that holds an offset, counted from 0. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** The characters (code points) before an offset on its line. */
    public int columnOf(int offset) {
        return text.codePointCount(starts[lineOf(offset)], offset);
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
