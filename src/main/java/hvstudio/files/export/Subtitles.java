package hvstudio.files.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** SubRip subtitles in UTF-8, with a cue for each spoken line. */
final class Subtitles {
    private Subtitles() {}

    static void write(List<SpokenLine> lines, long zeroMicros, OutputStream out) throws IOException {
        int number = 0;
        for (SpokenLine line : lines) {
            String cue = ++number + "\n" + time(line.heard().startMicros() - zeroMicros) + " --> "
                    + time(line.heard().endMicros() - zeroMicros) + "\n" + plain(line.caption()) + "\n\n";
            out.write(cue.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String time(long micros) {
        long ms = (micros + 500) / 1000;
        return String.format(
                Locale.ROOT, "%02d:%02d:%02d,%03d", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000);
    }

    /** SubRip has no escapes, so what players would take for a tag, a style or a time line is made full-width. */
    private static String plain(String caption) {
        String line =
                caption.replaceAll("[\\s\\p{Cntrl}\\u0085\\u2028\\u2029]+", " ").strip();
        line = beforeLast('>', line, "<(?! )", "＜");
        return beforeLast('}', line, "\\{", "｛")
                .replaceAll("<(?=\\s*/?\\s*[A-Za-z])", "＜")
                .replace("-->", "--＞")
                .replaceAll("\\{(?=\\\\|[A-Za-z]:)", "｛")
                .replaceAll("\\\\(?=[Nnh{}])", "＼");
    }

    /** FFmpeg drops whatever stands between angle brackets, and its renderer whatever stands between braces. */
    private static String beforeLast(char closing, String line, String opening, String replacement) {
        int end = Math.max(0, line.lastIndexOf(closing));
        return line.substring(0, end).replaceAll(opening, replacement) + line.substring(end);
    }
}
