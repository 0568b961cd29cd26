package hvstudio.reading;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.source.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Hiragana in brackets straight after kanji, as in 躓（つまず）いた, is said once if it can be their reading. Otherwise it is a remark. */
final class Glosses {
    /** No kanji is read with more kana than this; a longer bracket is a remark. */
    private static final int MOST_KANA_FOR_A_KANJI = 5;

    private Glosses() {}

    static List<Word> apply(List<Word> words, PossibleReadings possible) {
        List<Word> out = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            int close = at + 1;
            boolean opens = words.get(at).surface().equals("(")
                    || words.get(at).surface().equals("《");
            while (opens && close < words.size() && words.get(close).surface().matches("[ぁ-ゖー]+")) {
                close++;
            }
            boolean bracket = opens
                    && close > at + 1
                    && close < words.size()
                    && words.get(close).surface().matches("[)》]");
            String reading = bracket ? surface(words.subList(at + 1, close)) : "";
            String after = bracket ? surface(words.subList(close + 1, Math.min(words.size(), close + 3))) : "";
            boolean ruby = words.get(at).surface().equals("《");
            // Kanji that the dictionary cannot read may have any reading.
            if (bracket
                    && replaceKanji(
                            out,
                            reading,
                            kanji -> ruby
                                    || kanji.stream().anyMatch(word -> word.size() == 0)
                                    || possible.allow(surface(kanji), after, reading))) {
                at = close + 1;
                // What follows a lone kanji is usually its own ending, which the analyser has seen without it.
                if (at < words.size()
                        && out.get(out.size() - 1).surface().length() == 1
                        && words.get(at).surface().matches("[ぁ-ゖ]+")
                        && !words.get(at).isFunctional()) {
                    Word ending = words.get(at++);
                    out.add(ending.with(ending.surface(), 0, "").as("助動詞"));
                }
            } else {
                out.add(words.get(at++));
            }
        }
        return out;
    }

    private static String surface(List<Word> words) {
        return words.stream().map(Word::surface).collect(Collectors.joining());
    }

    /** Gives the reading to as many of the last kanji words as it fits best. */
    private static boolean replaceKanji(List<Word> out, String reading, Predicate<List<Word>> fits) {
        int best = -1;
        int bestMiss = Integer.MAX_VALUE;
        int size = 0;
        int kanji = 0;
        List<Mora> morae = Morae.split(reading);
        for (int from = out.size() - 1;
                from >= 0 && out.get(from).surface().codePoints().allMatch(Kana::isKanji);
                from--) {
            kanji += out.get(from).surface().length();
            size += out.get(from).size() > 0
                    ? out.get(from).size()
                    : 2 * out.get(from).surface().length();
            if (Math.abs(size - morae.size()) < bestMiss
                    && morae.size() <= MOST_KANA_FOR_A_KANJI * kanji
                    && fits.test(out.subList(from, out.size()))) {
                best = from;
                bestMiss = Math.abs(size - morae.size());
            }
        }
        if (best < 0) {
            return false;
        }
        List<Word> glossed = out.subList(best, out.size());
        Word first = glossed.get(0);
        int accent = glossed.size() == 1 && first.size() == morae.size()
                ? Math.min(first.accent(), morae.size())
                : AccentPhrase.loanword(morae).nucleus();
        Word word = Word.of(
                surface(glossed),
                new Range(
                        first.range().start(),
                        glossed.get(glossed.size() - 1).range().end()),
                Word.SPELLED,
                new AccentPhrase(morae, accent, Boundary.NORMAL),
                Word.Join.FREE);
        glossed.clear();
        out.add(word);
        return true;
    }
}
