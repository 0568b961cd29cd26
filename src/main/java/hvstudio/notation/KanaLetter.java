package hvstudio.notation;

import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One kana however it is written: either script, either width, and its voicing mark joined or apart.
 *
 * @param length the characters it takes in the text
 * @param markApart true if a spacing ゛ or ゜ follows a full-width letter that has a voiced form of its own
 * @param nasal true for カ゜ and its row, which are given as が
 */
public record KanaLetter(char hiragana, int length, boolean katakana, boolean markApart, boolean nasal) {
    /** The letter some way ahead of a cursor, which does not move. */
    public static @Nullable KanaLetter at(Cursor cursor, int ahead) {
        int c = cursor.raw(ahead);
        if (!Kana.isKana(c)) {
            return null;
        }
        boolean narrow = Kana.isHalfWidthKatakana(c);
        char base = Kana.toHiragana(narrow ? compose(Character.toString(c)).charAt(0) : (char) c);
        boolean katakana = !Kana.isHiragana(c);
        int mark = cursor.raw(ahead + 1);
        boolean voiced = mark == '゛' || mark == '\u3099' || mark == 'ﾞ';
        if (voiced || mark == '゜' || mark == '\u309A' || mark == 'ﾟ') {
            boolean nasal = !voiced && "かきくけこ".indexOf(base) >= 0;
            String joined = compose(base + (voiced || nasal ? "\u3099" : "\u309A"));
            if (joined.length() == 1) {
                boolean apart = (mark == '゛' || mark == '゜') && base != 'う' && !nasal && !narrow;
                return new KanaLetter(joined.charAt(0), 2, katakana, apart, nasal);
            }
        }
        return new KanaLetter(base, 1, katakana, false, false);
    }

    private static String compose(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    /** The mora that this letter makes with the next, if they make one. */
    public Optional<Mora> pairWith(@Nullable KanaLetter next) {
        return next != null && Kana.isSmall(next.hiragana)
                ? Morae.find("" + hiragana + next.hiragana)
                : Optional.empty();
    }

    public Mora alone() {
        return Morae.of(String.valueOf(hiragana));
    }
}
