package hvstudio.reading;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.source.Range;
import hvstudio.source.WordTable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Mends the dictionary's readings: everyday forms for formal ones, readings that depend on a neighbour, and words it does not know. */
final class Pronunciation {
    private static final Map<String, List<Rule>> RULES = WordTable.rows(Pronunciation.class, "readings.txt").stream()
            .map(Rule::new)
            .collect(Collectors.groupingBy(Rule::surface));
    private static final Map<String, String> SYMBOLS = WordTable.pairs(Pronunciation.class, "symbols.txt");
    private static final Word NOTHING = Word.mark("", Range.at(0));

    /** A line of {@code readings.txt}. */
    private record Rule(String surface, String marked, Pattern before, Pattern after, String role) {
        Rule(List<String> row) {
            this(row.get(0), row.get(1), context(row, 2), context(row, 3), row.size() > 4 ? row.get(4) : "");
        }

        private static Pattern context(List<String> row, int column) {
            return Pattern.compile(
                    row.size() <= column || row.get(column).equals("-")
                            ? ""
                            : "^(?:" + row.get(column) + ")(?:[-:]|$)");
        }

        boolean fits(Word previous, Word next) {
            return fits(before, previous) && fits(after, next);
        }

        private static boolean fits(Pattern context, Word word) {
            return context.matcher(word.surface()).find()
                    || context.matcher(word.partOfSpeech()).find();
        }

        Word apply(Word word) {
            Word said = word.saying(marked);
            return role.isEmpty()
                    ? said.as(word.is("接") || word.is("補助") ? Word.NOUN : word.partOfSpeech())
                    : said.with(said.kana(), said.accent(), role).as(role.startsWith("P") ? "接頭辞" : "接尾辞-名詞的-一般");
        }
    }

    private Pronunciation() {}

    static List<Word> mend(List<Word> words) {
        List<Word> out = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            Word previous = out.isEmpty() ? NOTHING : out.get(out.size() - 1);
            Word word = words.get(at);
            Word next = get(words, at + 1);
            Rule pair = next.surface().isEmpty() || next.is(Word.SPELLED) || word.is(Word.SPELLED)
                    ? null
                    : rule(word.surface() + next.surface(), previous, get(words, at + 2));
            if (pair != null) {
                out.add(pair.apply(Word.mark(
                        pair.surface(),
                        new Range(word.range().start(), next.range().end()))));
                at++;
            } else {
                out.addAll(mend(previous, word, next));
            }
            at++;
        }
        return out;
    }

    private static Word get(List<Word> words, int at) {
        return at < words.size() ? words.get(at) : NOTHING;
    }

    private static @Nullable Rule rule(String surface, Word previous, Word next) {
        return RULES.getOrDefault(surface, List.of()).stream()
                .filter(rule -> rule.fits(previous, next))
                .findFirst()
                .orElse(null);
    }

    private static List<Word> mend(Word previous, Word word, Word next) {
        if (word.is(Word.SPELLED)) {
            return List.of(word);
        }
        Rule rule = rule(word.surface(), previous, next);
        if (rule != null) {
            return List.of(rule.apply(word));
        }
        if (word.isOneOf("言う") && word.kana().equals("いう")) {
            return List.of(word.with("ゆー", word.accent(), word.connection()));
        }
        boolean symbol = word.is("補助記号") || word.is("記号") || word.is("空白");
        if (word.size() > 0 && !word.is("補助記号")) {
            return List.of(inContext(previous, word));
        }
        if (word.surface().length() > 1 && !word.surface().chars().allMatch(c -> Kana.isKana(c) || c == 'ー')) {
            // An unknown run may hold things that can be read one by one.
            List<Word> pieces = new ArrayList<>();
            Matcher piece = Pattern.compile("[ぁ-ゖァ-ヶー]+|[\\p{IsHan}&&[^々]]+|.", Pattern.DOTALL)
                    .matcher(word.surface());
            boolean sameLength = word.range().length() == word.surface().length();
            while (piece.find()) {
                Word own = Word.mark(
                        piece.group(),
                        sameLength
                                ? new Range(
                                        word.range().start() + piece.start(),
                                        word.range().start() + piece.end())
                                : word.range());
                pieces.add(unlisted(
                        pieces.isEmpty() ? previous : pieces.get(pieces.size() - 1),
                        own,
                        piece.end() == word.surface().length() ? next : NOTHING,
                        true));
            }
            return pieces;
        }
        return List.of(unlisted(previous, word, next, symbol));
    }

    /** A native word is voiced as the second part of a compound (rendaku), and 人 gains an accent from a modifier. */
    private static Word inContext(Word previous, Word word) {
        boolean compound = (previous.is("名詞-普通名詞") || previous.is("名詞-固有名詞") || previous.is("接尾辞-名詞的"))
                && !previous.has("副詞可能")
                && word.isNominal();
        if (compound
                && word.voiceable()
                && word.kana().equals(word.baseKana())
                && !word.isOneOf("達", "方", "事", "時", "人", "為", "所", "形", "型")) {
            return word.with(
                    Normalizer.normalize(word.kana().charAt(0) + "\u3099", Normalizer.Form.NFC)
                                    .replace('づ', 'ず')
                                    .replace('ぢ', 'じ')
                                    .charAt(0)
                            + word.kana().substring(1),
                    word.accent(),
                    word.connection());
        }
        boolean modified = previous.inForm("連体形") || previous.is("連体詞") || previous.isOneOf("の");
        return word.kana().equals("ひと") && word.isOneOf("人") && modified ? word.saying("ひと'") : word;
    }

    private static Word unlisted(Word previous, Word word, Word next, boolean symbol) {
        String surface = word.surface();
        boolean beforeNumber = next.is(Word.SPELLED) && next.surface().matches("[0-9].*");
        boolean afterNumber = previous.is(Word.SPELLED) && previous.surface().matches("[0-9].*");
        String named = surface.equals("-") && beforeNumber && !previous.is(Word.SPELLED)
                ? "まいなす"
                : surface.equals(".") && previous.is(Word.SPELLED) && next.is(Word.SPELLED)
                        ? "ど'っと"
                        : SYMBOLS.get(surface);
        if (named != null) {
            return Word.of(
                    surface, word.range(), Word.SPELLED, AccentPhrase.of(named, Boundary.NORMAL), Word.Join.APART);
        }
        if ((surface.equals("~") && (afterNumber || beforeNumber))
                || (surface.equals("-") && afterNumber && beforeNumber)) {
            return word.saying("から").as("助詞-格助詞");
        }
        if (surface.equals("~") && previous.size() > 0) {
            return word.saying("ー").as("助詞");
        }
        if (surface.matches("[々ゝゞヽヾ]") && previous.size() > 0) {
            List<Mora> morae = Morae.split(previous.kana());
            String last = Normalizer.normalize(morae.get(morae.size() - 1).kana(), Normalizer.Form.NFD)
                    .replace("\u3099", "");
            return word.saying(surface.equals("々") ? previous.kana() : surface.matches("[ゞヾ]") ? last + "\u3099" : last)
                    .as("助詞");
        }
        List<Mora> morae = Morae.split(surface);
        if (morae.isEmpty()) {
            return Word.mark(surface, word.range());
        }
        boolean leans = morae.get(0).isSpecial()
                || (symbol && Kana.isSmall(morae.get(0).kana().charAt(0)));
        return Word.of(
                surface,
                word.range(),
                leans ? "助詞" : Word.NOUN,
                leans ? new AccentPhrase(morae, 0, Boundary.NORMAL) : AccentPhrase.loanword(morae),
                Word.Join.FREE);
    }
}
