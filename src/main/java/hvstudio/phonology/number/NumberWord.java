package hvstudio.phonology.number;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import java.util.List;
import java.util.Map;

/**
 * One accent phrase of a number while it is being put together.
 *
 * @param marked hiragana with {@code '} after the nucleus
 * @param element what it ends in, as {@code counters.txt} names them
 */
record NumberWord(String marked, char element, Boundary boundary) {
    private static final Map<Character, List<String>> OTHER_READINGS =
            Map.of('4', List.of("よん", "よ", "し"), '7', List.of("なな", "しち"), '9', List.of("きゅー", "く"));

    NumberWord(String marked, char element) {
        this(marked, element, Boundary.NORMAL);
    }

    String kana() {
        return marked.replace("'", "");
    }

    NumberWord after(String unaccented) {
        return new NumberWord(unaccented + marked, element, boundary);
    }

    AccentPhrase phrase() {
        return AccentPhrase.of(marked, boundary);
    }

    /** This word and a counter as one word, with their sound changes and accent. */
    NumberWord counting(Counter counter, char newElement, boolean irregularDigits) {
        String number = kana();
        List<String> readings = irregularDigits ? OTHER_READINGS.getOrDefault(element, List.of()) : List.of();
        for (String reading : readings) {
            if (counter.digits().contains(reading)) {
                number = number.substring(0, number.length() - readings.get(0).length()) + reading;
            }
        }
        boolean shortened = counter.shortens().indexOf(element) >= 0;
        if (shortened) {
            number = number.substring(0, number.length() - 1) + "っ";
        }
        List<Mora> head = Morae.split(number);
        List<Mora> morae = Morae.split(number + counter.after(element, shortened, number.endsWith("ん")));
        int nucleus = switch (counter.accentAfter(element)) {
            case 'F' -> 0;
            case 'T' -> morae.size();
            case 'C' ->
                head.size()
                        + Math.max(
                                1, AccentPhrase.of(counter.marked(), boundary).nucleus());
            default -> head.size();
        };
        return new NumberWord(
                new AccentPhrase(morae, AccentPhrase.onSyllable(morae, nucleus), boundary).marked(),
                newElement,
                boundary);
    }
}
