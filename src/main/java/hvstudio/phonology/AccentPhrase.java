package hvstudio.phonology;

import java.util.List;

/**
 * Morae under one accent.
 *
 * @param nucleus the mora after which the pitch falls, counted from 1; 0 for a flat phrase
 * @param boundary how it ends
 * @param opening WEAK or STRONG to play it down or up, whatever ended the phrase before; otherwise NORMAL
 * @param detached whether it starts as {@code opening} says even if that is NORMAL, whatever ended the phrase before
 */
public record AccentPhrase(List<Mora> morae, int nucleus, Boundary boundary, Boundary opening, boolean detached) {
    public AccentPhrase {
        morae = List.copyOf(morae);
        if (morae.isEmpty() || nucleus < 0 || nucleus > morae.size()) {
            throw new IllegalArgumentException("nucleus " + nucleus + " in " + morae.size() + " morae");
        }
    }

    public AccentPhrase(List<Mora> morae, int nucleus, Boundary boundary, Boundary opening) {
        this(morae, nucleus, boundary, opening, false);
    }

    public AccentPhrase(List<Mora> morae, int nucleus, Boundary boundary) {
        this(morae, nucleus, boundary, Boundary.NORMAL);
    }

    /** A phrase from kana with {@code '} after the nucleus, such as {@code か'れし}. */
    public static AccentPhrase of(String marked, Boundary boundary) {
        int mark = marked.indexOf('\'');
        return new AccentPhrase(
                Morae.split(marked),
                mark < 0 ? 0 : Morae.split(marked.substring(0, mark)).size(),
                boundary);
    }

    /** Borrowed words fall on the syllable that holds their third mora from the end. */
    public static AccentPhrase loanword(List<Mora> morae) {
        return new AccentPhrase(morae, onSyllable(morae, Math.max(1, morae.size() - 2)), Boundary.NORMAL);
    }

    /** A nucleus cannot rest on ん, っ or ー, and moves back to the start of their syllable. */
    public static int onSyllable(List<Mora> morae, int nucleus) {
        int at = Math.max(0, Math.min(nucleus, morae.size()));
        while (at > 1 && morae.get(at - 1).isSpecial()) {
            at--;
        }
        return at;
    }

    /** Adds a phrase of some morae to a list; if there are none, strengthens the boundary of the last phrase. */
    public static void append(List<AccentPhrase> phrases, List<Mora> morae, int nucleus, Boundary boundary) {
        int last = phrases.size() - 1;
        if (!morae.isEmpty()) {
            phrases.add(new AccentPhrase(morae, nucleus, boundary));
        } else if (last >= 0 && boundary.compareTo(phrases.get(last).boundary()) > 0) {
            phrases.set(last, phrases.get(last).withBoundary(boundary));
        }
    }

    public AccentPhrase withBoundary(Boundary other) {
        return new AccentPhrase(morae, nucleus, other, opening, detached);
    }

    /** The same phrase with as many other morae. */
    public AccentPhrase withMorae(List<Mora> other) {
        return new AccentPhrase(other, nucleus, boundary, opening, detached);
    }

    /** Whether its opening counts, and not the boundary before it. */
    public boolean opensItself() {
        return detached || opening != Boundary.NORMAL;
    }

    /** The hiragana with {@code '} after the nucleus. */
    public String marked() {
        return Morae.spell(morae.subList(0, nucleus))
                + (nucleus > 0 ? "'" : "")
                + Morae.spell(morae.subList(nucleus, morae.size()));
    }
}
