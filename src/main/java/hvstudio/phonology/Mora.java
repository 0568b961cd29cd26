package hvstudio.phonology;

/** One beat of speech. {@code kana} is its spelling in hiragana. */
public record Mora(String kana, Consonant consonant, Rime rime, boolean devoiced) {
    public static final Mora NASAL = new Mora("ん", Consonant.NONE, Rime.NASAL, false);
    public static final Mora GEMINATE = new Mora("っ", Consonant.NONE, Rime.GEMINATE, false);
    public static final Mora LONG = new Mora("ー", Consonant.NONE, Rime.LONG, false);

    /** This mora with its vowel whispered. */
    public Mora withoutVoice() {
        return new Mora(kana, consonant, rime, true);
    }

    /** The nasal form of a が-row mora; any other mora is returned as it is. */
    public Mora nasalised() {
        return switch (consonant) {
            case G -> new Mora(kana, Consonant.NG, rime, devoiced);
            case GY -> new Mora(kana, Consonant.NGY, rime, devoiced);
            default -> this;
        };
    }

    /** True for ん, っ and ー, which cannot begin a syllable. */
    public boolean isSpecial() {
        return !rime.isVowel();
    }
}
