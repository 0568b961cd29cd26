package hvstudio.phonology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The accent phrase that a sound belongs to, and where that stands in its breath. Counts are of morae.
 *
 * @param nucleus counted from 1; 0 for a flat phrase
 * @param index how many phrases come before it in the breath
 * @param offset how many morae do
 */
public record Phrase(int size, int nucleus, boolean asks, int index, int offset, int breathPhrases, int breathSize) {
    /** For a notation that has no accent phrases. */
    public static final Phrase NONE = new Phrase(0, 0, false, 0, 0, 0, 0);

    /** The phrase of each mora of a breath. */
    public static List<Phrase> ofMorae(List<AccentPhrase> breath) {
        int total = breath.stream().mapToInt(own -> own.morae().size()).sum();
        List<Phrase> phrases = new ArrayList<>(total);
        for (int index = 0; index < breath.size(); index++) {
            AccentPhrase own = breath.get(index);
            phrases.addAll(Collections.nCopies(
                    own.morae().size(),
                    new Phrase(
                            own.morae().size(),
                            own.nucleus(),
                            own.boundary() == Boundary.QUESTION,
                            index,
                            phrases.size(),
                            breath.size(),
                            total)));
        }
        return phrases;
    }
}
