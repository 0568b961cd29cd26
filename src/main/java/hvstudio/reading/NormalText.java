package hvstudio.reading;

import hvstudio.phonology.Kana;
import hvstudio.source.Range;
import java.text.Normalizer;
import java.util.stream.IntStream;

/** A stretch of the user's text in one width and composition, which remembers where each character came from. */
final class NormalText {
    private final String text;
    private final int[] origins;

    NormalText(String source, Range range) {
        StringBuilder out = new StringBuilder();
        IntStream.Builder from = IntStream.builder();
        int at = range.start();
        while (at < range.end()) {
            int end = at + Character.charCount(source.codePointAt(at));
            String mark = end < range.end() && Kana.isKana(source.charAt(at)) ? voicingMark(source.charAt(end)) : "";
            String normal = normalise(source.substring(at, end) + mark);
            out.append(normal);
            for (int i = 0; i < normal.length(); i++) {
                from.add(at);
            }
            at = end + mark.length();
        }
        text = out.toString();
        origins = from.add(range.end()).build().toArray();
    }

    static String of(String source) {
        return new NormalText(source, new Range(0, source.length())).text;
    }

    private static String voicingMark(char c) {
        return "゛\u3099ﾞ".indexOf(c) >= 0 ? "\u3099" : "゜\u309Aﾟ".indexOf(c) >= 0 ? "\u309A" : "";
    }

    private static String normalise(String letter) {
        int c = letter.codePointAt(0);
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
        int last = end;
        while (last < text.length() && origins[last] == origins[start]) {
            last++;
        }
        return new Range(origins[start], origins[last]);
    }
}
