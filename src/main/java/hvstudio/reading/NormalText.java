package hvstudio.reading;

import hvstudio.phonology.Kana;
import hvstudio.reading.pasted.PastedLine;
import hvstudio.source.Range;
import java.text.Normalizer;
import java.util.Arrays;

/** A stretch of the user's text in one width and composition, which remembers where each character came from. */
final class NormalText {
    private final String text;
    private final int[] starts;
    private final int[] ends;

    NormalText(String source, Range range) {
        StringBuilder out = new StringBuilder();
        int[] from = new int[range.length() + 1];
        int[] to = new int[range.length() + 1];
        int at = range.start();
        while (at < range.end()) {
            int end = at + Character.charCount(source.codePointAt(at));
            String mark = end < range.end() && Kana.isKana(source.charAt(at)) ? voicingMark(source.charAt(end)) : "";
            int first = out.length();
            out.append(source.charAt(at) == PastedLine.GAP ? "" : normalise(source.substring(at, end) + mark));
            if (out.length() >= from.length) {
                from = Arrays.copyOf(from, 2 * out.length());
                to = Arrays.copyOf(to, 2 * out.length());
            }
            Arrays.fill(from, first, out.length(), at);
            Arrays.fill(to, first, out.length(), end + mark.length());
            // What only chooses a glyph belongs to the character before it.
            if (first == out.length() && first > 0 && to[first - 1] == at && source.charAt(at) != PastedLine.GAP) {
                to[first - 1] = end;
            }
            at = end + mark.length();
        }
        text = out.toString();
        starts = from;
        ends = to;
    }

    static String of(String source) {
        return new NormalText(source, new Range(0, source.length())).text;
    }

    private static String voicingMark(char c) {
        return "゛\u3099ﾞ".indexOf(c) >= 0 ? "\u3099" : "゜\u309Aﾟ".indexOf(c) >= 0 ? "\u309A" : "";
    }

    private static String normalise(String letter) {
        int c = letter.codePointAt(0);
        if (letter.length() == 1
                && ((c >= 'ぁ' && c <= 'ゖ') || (c >= 'ァ' && c <= 'ヶ') || (c >= 0x4E00 && c <= 0x9FFF))) {
            return letter;
        }
        // Variation selectors and joiners only choose a glyph.
        if (Character.getType(c) == Character.FORMAT
                || (c >= 0xFE00 && c <= 0xFE0F)
                || (c >= 0xE0100 && c <= 0xE01EF)
                || c == 0x1A) {
            return "";
        }
        if ("\u301C\u2212\u2010".indexOf(c) >= 0) {
            return c == '\u301C' ? "~" : "-";
        }
        if (c == '…' || c == '‥' || c == '\u2014') {
            return c == '\u2014' ? "\u2015" : "…";
        }
        boolean accented = c > 0xBF && Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN;
        return accented
                ? Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", "")
                : Normalizer.normalize(letter, Normalizer.Form.NFKC).replaceAll("[\u0300-\u036F]", "");
    }

    String text() {
        return text;
    }

    /** Where some of these characters stand in the user's text. */
    Range origin(int start, int end) {
        return new Range(starts[start], ends[end - 1]);
    }
}
