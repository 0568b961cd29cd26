package hvstudio.source;

import java.util.Comparator;
import java.util.List;

/** Replaces a range of a text. */
public record TextEdit(Range range, String replacement) {
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(Range.at(offset), text);
    }

    public static TextEdit delete(Range range) {
        return new TextEdit(range, "");
    }

    /** The smallest single edit that turns one text into another. */
    public static TextEdit between(String before, String after) {
        int most = Math.min(before.length(), after.length());
        int head = 0;
        while (head < most && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < most - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new TextEdit(new Range(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    public String applyTo(String text) {
        return applyAll(text, List.of(this));
    }

    /** Applies edits that do not overlap and whose ranges all refer to {@code text}. */
    public static String applyAll(String text, List<TextEdit> edits) {
        StringBuilder out = new StringBuilder(text.length() + 16);
        int done = 0;
        for (TextEdit edit : inOrder(edits)) {
            out.append(text, done, edit.range.start()).append(edit.replacement);
            done = edit.range.end();
        }
        return out.append(text, done, text.length()).toString();
    }

    /** Where an offset ends up after edits; text that is put at the offset or over it comes before it. */
    public static int moved(int offset, List<TextEdit> edits) {
        int moved = offset;
        for (TextEdit edit : edits) {
            if (edit.range.start() < offset || edit.range.end() == offset) {
                moved += edit.replacement.length() - (Math.min(offset, edit.range.end()) - edit.range.start());
            }
        }
        return moved;
    }

    /** The edits from first to last in the text; insertions at one place keep their order. */
    public static List<TextEdit> inOrder(List<TextEdit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt((TextEdit edit) -> edit.range.start())
                        .thenComparingInt(edit -> edit.range.end()))
                .toList();
    }
}
