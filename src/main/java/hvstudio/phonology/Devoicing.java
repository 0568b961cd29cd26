package hvstudio.phonology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Where Tokyo speech whispers i and u. */
public final class Devoicing {
    private Devoicing() {}

    /** Whether the mora is one that can lose its voice: i or u after a voiceless consonant. */
    public static boolean isPossible(Mora mora) {
        return mora.consonant().isVoiceless() && (mora.rime() == Rime.I || mora.rime() == Rime.U);
    }

    /**
     * The morae of one breath, with i and u devoiced before a voiceless consonant and in a final です or ます,
     * but never twice running.
     *
     * @param keepsVoice the positions that must stay as they are, such as accent nuclei and sung notes
     */
    public static List<Mora> apply(List<Mora> morae, IntPredicate keepsVoice) {
        List<Mora> out = new ArrayList<>(morae);
        for (int i = 0; i < out.size(); i++) {
            boolean besideWhisper = (i > 0 && out.get(i - 1).devoiced())
                    || (i + 1 < out.size() && out.get(i + 1).devoiced());
            if (isPossible(out.get(i))
                    && !out.get(i).literal()
                    && !besideWhisper
                    && !keepsVoice.test(i)
                    && invites(morae, i)) {
                out.set(i, out.get(i).withoutVoice());
            }
        }
        return out;
    }

    /** The phrases of one breath as they are spoken. Nuclei keep their voice, and so does the mora that carries a question. */
    public static List<AccentPhrase> inBreath(List<AccentPhrase> breath) {
        List<Mora> written = new ArrayList<>();
        BitSet voiced = new BitSet();
        for (AccentPhrase phrase : breath) {
            if (phrase.nucleus() > 0) {
                voiced.set(written.size() + phrase.nucleus() - 1);
            }
            written.addAll(phrase.morae());
            if (phrase.boundary() == Boundary.QUESTION) {
                voiced.set(written.size() - 1);
            }
        }
        List<Mora> morae = apply(written, voiced::get);
        List<AccentPhrase> spoken = new ArrayList<>();
        int from = 0;
        for (AccentPhrase phrase : breath) {
            spoken.add(
                    phrase.withMorae(morae.subList(from, from + phrase.morae().size())));
            from += phrase.morae().size();
        }
        return spoken;
    }

    private static boolean invites(List<Mora> morae, int i) {
        if (i + 1 == morae.size()) {
            return i > 0
                    && morae.get(i).kana().equals("す")
                    && List.of("で", "ま").contains(morae.get(i - 1).kana());
        }
        Mora next = morae.get(i + 1);
        // Between two fricatives the vowel is all that tells them apart, and speakers tend to keep it.
        return next.consonant().isVoiceless() && !(isFricative(morae.get(i)) && isFricative(next));
    }

    private static boolean isFricative(Mora mora) {
        return switch (mora.consonant()) {
            case S, SH, H, HY, F, FY -> true;
            default -> false;
        };
    }
}
