package hvstudio.phonology;

import java.util.ArrayList;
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
            if (isPossible(out.get(i)) && !besideWhisper && !keepsVoice.test(i) && invites(morae, i)) {
                out.set(i, out.get(i).withoutVoice());
            }
        }
        return out;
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
