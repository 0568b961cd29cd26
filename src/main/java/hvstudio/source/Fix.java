package hvstudio.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A change that mends a diagnostic. Its edits do not overlap, and refer to the diagnosed text.
 *
 * @param automatic false for one that could delete or silence a word, and so is made only when it is chosen
 */
public record Fix(Message title, List<TextEdit> edits, boolean automatic) {
    public Fix(Message title, List<TextEdit> edits) {
        this(title, edits, true);
    }

    public Fix onlyByChoice() {
        return new Fix(title, edits, false);
    }

    public static Fix replace(Range range, String replacement) {
        return new Fix(Message.of("fix.replace", replacement), List.of(new TextEdit(range, replacement)));
    }

    public static Fix insert(int offset, String text) {
        return new Fix(Message.of("fix.insert", text), List.of(TextEdit.insert(offset, text)));
    }

    public static Fix remove(Range range) {
        return new Fix(Message.of("fix.remove"), List.of(TextEdit.delete(range)));
    }

    /** The edits of the first fix of every diagnostic, leaving out a fix that is not automatic or touches text an earlier one changes. */
    public static List<TextEdit> all(List<Diagnostic> diagnostics) {
        BitSet changed = new BitSet();
        List<TextEdit> edits = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.fixes().isEmpty() || !diagnostic.fixes().get(0).automatic()) {
                continue;
            }
            List<TextEdit> own = diagnostic.fixes().get(0).edits();
            if (own.stream().noneMatch(edit -> collides(edit.range(), changed))) {
                own.forEach(
                        edit -> changed.set(edit.range().start(), edit.range().end()));
                edits.addAll(own);
            }
        }
        return TextEdit.inOrder(edits);
    }

    private static boolean collides(Range range, BitSet changed) {
        return range.isEmpty()
                ? range.start() > 0 && changed.get(range.start() - 1) && changed.get(range.start())
                : !changed.get(range.start(), range.end()).isEmpty();
    }
}
