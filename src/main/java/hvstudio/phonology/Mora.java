package hvstudio.phonology;

import java.util.Arrays;
import java.util.List;

/**
 * One beat of speech.
 *
 * @param kana its spelling in hiragana
 * @param literal true if the author fixed how it sounds, so that no rule may devoice or nasalise it
 */
public record Mora(String kana, Consonant consonant, Rime rime, boolean devoiced, boolean literal) {
    public static final Mora NASAL = new Mora("ん", Consonant.NONE, Rime.NASAL);
    public static final Mora GEMINATE = new Mora("っ", Consonant.NONE, Rime.GEMINATE);
    public static final Mora LONG = new Mora("ー", Consonant.NONE, Rime.LONG);

    private static final List<Mora> HELD = Arrays.stream(Rime.values())
            .map(rime -> new Mora("ー", Consonant.NONE, rime))
            .toList();

    public Mora(String kana, Consonant consonant, Rime rime) {
        this(kana, consonant, rime, false, false);
    }

    public Mora asLiteral() {
        return new Mora(kana, consonant, rime, devoiced, true);
    }

    /** What ー sounds like after this mora: its rime alone, voiced. */
    public Mora held() {
        return HELD.get(rime.ordinal());
    }

    /** This mora with its vowel whispered. */
    public Mora withoutVoice() {
        return new Mora(kana, consonant, rime, true, literal);
    }

    /** The nasal form of a が-row mora; any other mora is returned as it is. */
    public Mora nasalised() {
        return switch (consonant) {
            case G -> new Mora(kana, Consonant.NG, rime, devoiced, literal);
            case GY -> new Mora(kana, Consonant.NGY, rime, devoiced, literal);
            default -> this;
        };
    }

    public boolean isNasalised() {
        return consonant == Consonant.NG || consonant == Consonant.NGY;
    }

    /** True for ん, っ and ー, which cannot begin a syllable. */
    public boolean isSpecial() {
        return !rime.isVowel();
    }
}
