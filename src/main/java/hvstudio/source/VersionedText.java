package hvstudio.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The line-by-line formats of our own. Each starts with its name and version, as in {@code hvstudio-voices 1};
 * blank lines and lines that start with {@code #} are passed over.
 */
public final class VersionedText {
    /** A line that holds something, without the space around it. Lines are counted from 1. */
    public record Line(String file, int number, String text) {
        public UserException fault(Message what) {
            return new UserException(Message.of("format.at-line", file, number, what));
        }
    }

    private VersionedText() {}

    /** The lines after the first, which must name the format and a version no later than {@code newest}. An empty text has none. */
    public static List<Line> lines(String file, String text, String format, int newest) throws UserException {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            if (!line.isEmpty() && !line.startsWith("#")) {
                lines.add(new Line(file, number, line));
            }
        }
        if (lines.isEmpty()) {
            return lines;
        }
        Matcher header = Pattern.compile(Pattern.quote(format) + "\\s+([1-9][0-9]{0,8})")
                .matcher(lines.get(0).text());
        if (!header.matches()) {
            throw lines.get(0).fault(Message.of("format.no-header", format + " " + newest));
        }
        if (Integer.parseInt(header.group(1)) > newest) {
            throw lines.get(0).fault(Message.of("format.newer", header.group(1), newest));
        }
        return lines.subList(1, lines.size());
    }
}
