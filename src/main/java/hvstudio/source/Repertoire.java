package hvstudio.source;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.function.IntPredicate;

/** Which characters an encoding can store. */
public final class Repertoire {
    /** As Windows and Japanese phones have it. */
    public static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    /** Pairs that are one JIS character, which Windows and other systems map to different code points. */
    private static final String TWINS =
            "\u301C\uFF5E\u2212\uFF0D\u2014\u2015\u2016\u2225\u00A2\uFFE0\u00A3\uFFE1\u00AC\uFFE2\u00A5\uFFE5";

    private Repertoire() {}

    /** The character that is saved for one: itself or its twin; -1 if the encoding has neither. */
    public static int storedAs(int c, Charset charset) {
        int twin = TWINS.indexOf(c);
        return holds(c, charset)
                ? c
                : twin >= 0 && holds(TWINS.charAt(twin ^ 1), charset) ? TWINS.charAt(twin ^ 1) : -1;
    }

    public static boolean inShiftJis(int c) {
        return c < 0x80 || (c >= 'ぁ' && c <= 'ん') || storedAs(c, SHIFT_JIS) >= 0;
    }

    private static boolean holds(int c, Charset charset) {
        String text = Character.toString(c);
        return new String(text.getBytes(charset), charset).equals(text);
    }

    /** A text with é as e, and with 〓, the printer's mark for a missing character, for whatever else cannot be stored. */
    public static String fitted(String text, IntPredicate storable) {
        if (text.codePoints().allMatch(storable)) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            String own = Character.toString(c);
            String plain = c == 'ゔ'
                    ? "ヴ"
                    : c == '\u3099'
                            ? "゛"
                            : c == '\u309A'
                                    ? "゜"
                                    : Normalizer.normalize(own, Normalizer.Form.NFKD)
                                            .replaceAll("[\\p{M}\\p{Cf}]", "");
            out.append(
                    storable.test(c)
                            ? own
                            : plain.codePoints().allMatch(part -> storable.test(part) && part != '[' && part != ']')
                                    ? plain
                                    : "〓");
        });
        return out.toString();
    }
}
