package hvstudio.reading;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Romaji;
import hvstudio.phonology.number.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says a word in Latin letters: by name if it is known, letter by letter if it is an initialism, else as romaji or as English. */
final class LatinWords {
    private static final Map<String, String> KNOWN = WordList.pairs("latin.txt");
    private static final String CONSONANT = "[bcdfghjklmnpqrstvwxz]";

    /** English spelling to romaji, applied in order; capitals hold finished sounds apart from later rules. */
    private static final List<Map.Entry<Pattern, String>> ENGLISH = Stream.of(
                    "tion=SHON",
                    "sion=JON",
                    "ture=CHA-",
                    "igh=AI",
                    "^kn=n",
                    "^wr=r",
                    "ph=f",
                    "th=s",
                    "wh=w",
                    "qu=KUw",
                    "tch=QCHI",
                    "ck=Qk",
                    "x=QKUs",
                    "c(?=[eiy])=s",
                    "c(?!h)=k",
                    "ge$=je",
                    "ee|ea|ie$=I-",
                    "oo=U-",
                    "oa|ow$=O-",
                    "ai|ay=EI",
                    "ou|ow=AU",
                    "au|aw=O-",
                    "ew=YU-",
                    "oy=OI",
                    "a(?=" + CONSONANT + "es?$)=EI",
                    "i(?=" + CONSONANT + "es?$)=AI",
                    "o(?=" + CONSONANT + "es?$)=O-",
                    "u(?=" + CONSONANT + "es?$)=YU-",
                    "(?<=.." + CONSONANT + ")e(?=s?$)=",
                    "or(?![aiueoyr])=O-",
                    "[aeiu]r(?![aiueoyr])=A-",
                    "u(?=" + CONSONANT + "(" + CONSONANT + "|$))=A",
                    "(?<=.)y$=I-",
                    "y(?![aiueoAIUEO])=i",
                    "(?<=[aiueoA])(?=[ptkgd]s?$)=Q",
                    "(" + CONSONANT + ")\\1=$1",
                    "l=r",
                    "v=b",
                    "q=k",
                    "t(?=[iI])=th",
                    "d(?=[iI])=dh",
                    "([td])(?![aiueohAIUEOY])=$1o",
                    "(ch|j)(?![aiueoAIUEOY])=$1i",
                    "(sh|[bfgkmprsz])(?![aiueohAIUEOY])=$1u",
                    "(?<![sctd])h(?![aiueoAIUEOY])=",
                    "Q=xtu")
            .map(rule -> Map.entry(
                    Pattern.compile(rule.substring(0, rule.lastIndexOf('='))),
                    rule.substring(rule.lastIndexOf('=') + 1)))
            .toList();

    private LatinWords() {}

    static List<AccentPhrase> read(String word, Function<String, Optional<AccentPhrase>> dictionary) {
        String lower = word.toLowerCase(Locale.ROOT).replaceAll("['’]", "");
        boolean capitals = word.equals(word.toUpperCase(Locale.ROOT));
        String known =
                word.length() > 1 && (!capitals || word.length() > 2 || lower.equals("ok")) ? KNOWN.get(lower) : null;
        if (known != null) {
            return List.of(AccentPhrase.of(known, Boundary.NORMAL));
        }
        Optional<AccentPhrase> listed = word.length() > 1 ? dictionary.apply(word) : Optional.empty();
        if (listed.isPresent()) {
            return List.of(listed.get());
        }
        String[] parts = word.split("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", -1);
        if (parts.length > 1) {
            return Arrays.stream(parts)
                    .flatMap(part -> read(part, dictionary).stream())
                    .toList();
        }
        if (lower.length() == 1 || (capitals && lower.length() <= 4) || !lower.matches(".*[aiueoy].*")) {
            return List.of(initialism(lower));
        }
        List<Mora> morae = morae(lower, true);
        if (morae.isEmpty()) {
            String spelling = lower;
            for (Map.Entry<Pattern, String> rule : ENGLISH) {
                spelling = rule.getKey().matcher(spelling).replaceAll(rule.getValue());
            }
            morae = morae(spelling, false);
        }
        return List.of(
                morae.isEmpty()
                        ? initialism(lower)
                        : new AccentPhrase(morae, Accents.ofLoanword(morae), Boundary.NORMAL));
    }

    private static AccentPhrase initialism(String letters) {
        String marked = letters.chars().mapToObj(c -> Spelling.letter((char) c)).collect(Collectors.joining());
        return AccentPhrase.of(
                marked.substring(0, marked.lastIndexOf('\'')).replace("'", "")
                        + marked.substring(marked.lastIndexOf('\'')),
                Boundary.NORMAL);
    }

    /** The morae of some romaji. If {@code strict}, a letter that fits nowhere gives none at all. */
    private static List<Mora> morae(String romaji, boolean strict) {
        String letters = romaji.replaceAll("nn(?=[aiueoy])", "nnn");
        List<Mora> morae = new ArrayList<>();
        int at = 0;
        while (at < letters.length()) {
            int from = at;
            Romaji.Match match =
                    Romaji.first(ahead -> from + ahead < letters.length() ? letters.charAt(from + ahead) : ' ');
            if (strict && (match == null || letters.matches(".*(l|v|x|th|wh|dh|ee|oo).*"))) {
                return List.of();
            }
            if (match != null || letters.charAt(at) == '-') {
                morae.add(match == null ? Mora.LONG : match.mora());
            }
            at += match == null ? 1 : match.length();
        }
        return morae;
    }
}
