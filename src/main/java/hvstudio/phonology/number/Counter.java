package hvstudio.phonology.number;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.source.Resources;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A word that follows a number, with the sound changes and accent it brings. {@code counters.txt} explains the fields.
 *
 * @param marked its reading in hiragana, with {@code '} after its own nucleus if it has one
 */
public record Counter(String marked, String shortens, String afterNasal, List<String> digits, String accent) {
    private static final List<List<String>> ROWS = Resources.text(Counter.class, "counters.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(" +", -1)))
            .toList();

    private static Counter from(List<String> row) {
        return new Counter(
                row.get(1), row.get(2), row.get(3), List.of(row.get(4).split(",", -1)), row.get(5));
    }

    /** The counter written with these characters, if it is in the table. */
    public static Optional<Counter> written(String text) {
        String usual = text.replaceFirst("^[ヶケヵカか箇](?=[月所国])", "ヶ").replace('%', '％');
        return ROWS.stream()
                .filter(row -> row.get(0).equals(usual) && !usual.equals("-"))
                .findFirst()
                .map(Counter::from);
    }

    /** The counter with a reading, which may carry an accent mark; one that is not in the table gets the usual rules. */
    public static Counter read(String marked) {
        AccentPhrase own = AccentPhrase.of(marked, Boundary.NORMAL);
        return Stream.concat(
                        ROWS.stream().filter(row -> row.get(1).equals(own.marked())),
                        ROWS.stream().filter(row -> plain(row.get(1)).equals(plain(own.marked()))))
                .findFirst()
                .map(Counter::from)
                .orElseGet(() -> byRule(own));
    }

    private static String plain(String marked) {
        return marked.replace("'", "").replaceAll("(?<=[ゅょ])う", "ー");
    }

    /** Short counters behave as Sino-Japanese ones do, and long ones as loanwords. */
    public static Counter byRule(AccentPhrase own) {
        boolean loan = own.morae().size() > 2;
        String shortens = switch (own.morae().get(0).consonant()) {
            case K, KY, P, PY -> loan ? "J" : "168JH";
            case H, HY, F -> loan ? "-" : "168JH";
            case S, SH, T, CH, TS -> loan ? "J" : "18J";
            default -> "-";
        };
        return new Counter(own.marked(), shortens, loan ? "-" : "p", List.of(), loan || own.nucleus() > 0 ? "C" : "P");
    }

    public String kana() {
        return marked.replace("'", "");
    }

    /** The accent rule after an element. */
    char accentAfter(char element) {
        return Stream.of(accent.split(",", -1))
                .skip(1)
                .filter(exception -> exception.indexOf(element, 1) > 0)
                .findFirst()
                .orElse(accent)
                .charAt(0);
    }

    /** The counter's reading after an element, given whether that was cut short by っ. */
    String after(char element, boolean shortened, boolean endsInNasal) {
        String kana = kana();
        char first = kana.charAt(0);
        boolean breathy = "はひふへほ".indexOf(first) >= 0;
        boolean changes = endsInNasal && (element != '4' || afterNasal.equals("p")) && !afterNasal.equals("-");
        if (breathy && (shortened || (changes && afterNasal.equals("p")))) {
            return (char) (first + 2) + kana.substring(1);
        }
        // In Unicode each voiced kana follows its plain one, and a p kana follows that.
        boolean voices = changes && !afterNasal.equals("p") && (breathy || element == '3');
        return voices ? (char) (first + 1) + kana.substring(1) : kana;
    }
}
