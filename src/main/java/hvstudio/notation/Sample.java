package hvstudio.notation;

import hvstudio.phonology.Kana;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * The start of a text, for guessing its notation.
 *
 * @param bare the text without what any notation keeps in brackets: comments, tags and marks
 */
public record Sample(String text, String bare) {
    private static final int CHARACTERS = 20_000;

    public static Sample of(String whole) {
        String text =
                Normalizer.normalize(whole.substring(0, Math.min(whole.length(), CHARACTERS)), Normalizer.Form.NFKC);
        return new Sample(text, text.replaceAll("\\[[^\\[\\]]*]|<(NUMK?|ALPHA) [^<>]*>|\\{[^{}\n]*}|《[^《》\n]*》", ""));
    }

    public long kanji() {
        return bare.codePoints().filter(Kana::isKanji).count();
    }

    public boolean isJapanese() {
        return bare.codePoints().anyMatch(c -> Kana.isKanji(c) || Kana.isKana(c));
    }

    public static long count(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().count();
    }
}
