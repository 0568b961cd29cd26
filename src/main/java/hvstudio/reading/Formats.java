package hvstudio.reading;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Romaji;
import hvstudio.phonology.number.Counter;
import hvstudio.phonology.number.Digits;
import hvstudio.phonology.number.Numbers;
import hvstudio.reading.Word.Join;
import hvstudio.reading.latin.LatinWords;
import hvstudio.source.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what is read by its shape and not from the dictionary: the user's words, dates, times, money, numbers and Latin words. */
final class Formats {
    private static final String NUMBER = "(?:[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])|[0-9]+)(?:\\.[0-9]+)?";
    /** Digits with kanji for their powers of ten, as in 1億2千万. The analyser would find words such as 千人 in them. */
    private static final String MIXED = "(?:[0-9][十百千]|" + NUMBER + "[万億兆]|(?<=[十百千万億兆])[一二三四五六七八九]?[十百千万億兆])++";

    private static final Pattern MIXED_NUMERAL = Pattern.compile(MIXED);
    private static final Pattern DATE =
            Pattern.compile("([12][0-9]{3})([-/.])(0?[1-9]|1[0-2])\\2(0?[1-9]|[12][0-9]|3[01])(?![0-9])");
    private static final Pattern DAY_OR_FRACTION = Pattern.compile("([0-9]{1,3})/([0-9]{1,4})(?![0-9/])");
    private static final Pattern TIME = Pattern.compile("([01]?[0-9]|2[0-9]):([0-5][0-9])(?::([0-5][0-9]))?(?![0-9])");
    private static final Pattern DIGITS = Pattern.compile(
            "(?:0[0-9]{1,4}(?:-[0-9]{1,4}){1,3}|0[0-9]{1,4}\\([0-9]{1,4}\\)[0-9]{4}|[0-9]{2,4}(?:-[0-9]{2,4}){2,3}|[0-9]{3}-[0-9]{4}|0[0-9]{2,}|[0-9]+(?:\\.[0-9]+){2,})(?![0-9])");
    private static final Pattern MONEY =
            Pattern.compile("([¥\\\\$€£]) ?(" + MIXED + "(?:" + NUMBER + ")?|" + NUMBER + ")");
    private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ")(?: ?(" + Units.PATTERN + ")(?![A-Za-z]))?");
    private static final Pattern NUMBER_SIGN = Pattern.compile("N[oO]\\.? ?(?=[0-9])");
    private static final Pattern LATIN =
            Pattern.compile("(?i)wi-fi|(?:mrs?|ms|dr|vs|vol|ver|feat)\\.(?![a-z]{2,3}(?![a-z]))|[a-z]{1,"
                    + LatinWords.LONGEST + "}(?:['’][a-z]{1,6}(?![a-z]))?");
    private static final Pattern ORDINAL = Pattern.compile("(?i)([1-9][0-9]*)(?:st|nd|rd|th)(?![a-z])");
    private static final Map<String, String> CURRENCIES =
            Map.of("¥", "えん", "\\", "えん", "$", "どる", "€", "ゆ'ーろ", "£", "ぽ'んど");

    /** The words that the text up to {@code end} is read as. */
    record Found(int end, List<Word> words) {}

    private final NormalText text;
    private final Map<Character, List<UserDictionary.Entry>> userWords;
    private final LatinWords latin;
    private final Predicate<Range> breaksAWord;

    /** {@code breaksAWord} tells whether a stretch of the text cannot be a word of its own. */
    Formats(
            NormalText text,
            Map<Character, List<UserDictionary.Entry>> userWords,
            LatinWords latin,
            Predicate<Range> breaksAWord) {
        this.breaksAWord = breaksAWord;
        this.text = text;
        this.userWords = userWords;
        this.latin = latin;
    }

    /** A dictionary's entries by their first character, normalised and longest first. */
    static Map<Character, List<UserDictionary.Entry>> index(UserDictionary dictionary) {
        return dictionary.entries().stream()
                .map(entry -> new UserDictionary.Entry(NormalText.of(entry.word()), entry.reading(), entry.accent()))
                .filter(entry -> !entry.word().isEmpty())
                .sorted(Comparator.comparingInt(entry -> -entry.word().length()))
                .collect(Collectors.groupingBy(
                        entry -> Character.toLowerCase(entry.word().charAt(0))));
    }

    @Nullable
    Found at(int start) {
        char c = text.text().charAt(start);
        for (UserDictionary.Entry entry : userWords.getOrDefault(Character.toLowerCase(c), List.of())) {
            int end = start + entry.word().length();
            boolean insideLatin = end < text.text().length()
                    && Romaji.isLetter(text.text().charAt(end))
                    && Romaji.isLetter(text.text().charAt(end - 1));
            if (text.text()
                            .regionMatches(
                                    true, start, entry.word(), 0, entry.word().length())
                    && !insideLatin
                    && !breaksAWord.test(new Range(start, end))) {
                return new Found(
                        end,
                        List.of(Word.of(
                                entry.word(), text.origin(start, end), Word.SPELLED, entry.phrase(), Join.FREE)));
            }
        }
        if (c >= '0' && c <= '9') {
            return numeric(start);
        }
        Matcher found = c == 'N' ? match(NUMBER_SIGN, start) : null;
        if (found != null) {
            return spelled(found, List.of(AccentPhrase.of("なんばー", Boundary.NORMAL)));
        }
        found = Romaji.isLetter(c) ? match(LATIN, start) : null;
        if (found != null) {
            return spelled(
                    found,
                    latin.read(
                            found.group().replace('’', '\'').replaceAll("[-.]", ""),
                            isLatinBeyond(start - 1, -1) || isLatinBeyond(found.end(), 1)));
        }
        found = CURRENCIES.containsKey(String.valueOf(c)) ? match(MONEY, start) : null;
        return found == null
                ? null
                : spelled(
                        found,
                        Numbers.read(
                                NumberReader.value(found.group(2)),
                                Counter.read(CURRENCIES.getOrDefault(found.group(1), "えん"))));
    }

    /** Whether a space stands here with a Latin letter on its far side. */
    private boolean isLatinBeyond(int at, int step) {
        return at > 0
                && at + 1 < text.text().length()
                && text.text().charAt(at) == ' '
                && Romaji.isLetter(text.text().charAt(at + step));
    }

    private Found numeric(int start) {
        Matcher found = match(ORDINAL, start);
        if (found != null) {
            String digits = found.group(1);
            return spelled(
                    found,
                    digits.length() < 3 || digits.equals("100")
                            ? latin.number(Integer.parseInt(digits), true)
                            : Numbers.read(digits, null));
        }
        found = match(DATE, start);
        if (found != null) {
            return counted(found, found.group(1), "年", found.group(3), "月", found.group(4), "日");
        }
        found = match(TIME, start);
        if (found != null) {
            return counted(
                    found,
                    found.group(1),
                    "時",
                    found.group(2).replace("00", ""),
                    "分",
                    Objects.toString(found.group(3), "").replace("00", ""),
                    "秒");
        }
        found = match(DIGITS, start);
        if (found != null) {
            return spelled(found, Digits.read(found.group().replaceAll("[()]", "-")));
        }
        found = match(DAY_OR_FRACTION, start);
        if (found != null) {
            int first = Integer.parseInt(found.group(1));
            int second = Integer.parseInt(found.group(2));
            // Small proper fractions are far commoner than the early days of the year that they could also be.
            if (first >= 1 && first <= 12 && second >= 1 && second <= 31 && (second > 10 || first >= second)) {
                return counted(found, found.group(1), "月", found.group(2), "日");
            }
            return counted(found, found.group(2), "分の", found.group(1), "");
        }
        found = match(MIXED_NUMERAL, start);
        if (found != null) {
            return new Found(
                    found.end(),
                    List.of(Word.mark(found.group().replace(",", ""), text.origin(start, found.end()))
                            .as(NumberReader.NUMERAL)));
        }
        found = Objects.requireNonNull(match(AMOUNT, start));
        String digits = found.group(1).replace(",", "");
        if (found.group(2) != null) {
            return spelled(found, Numbers.read(digits, Units.counter(found.group(2))));
        }
        return new Found(
                found.end(),
                List.of(Word.mark(digits, text.origin(start, found.end())).as(NumberReader.NUMERAL)));
    }

    /** Reads pairs of a number and its written counter, passing over empty numbers. */
    private Found counted(Matcher found, String... parts) {
        List<AccentPhrase> phrases = new ArrayList<>();
        for (int i = 0; i < parts.length; i += 2) {
            if (!parts[i].isEmpty()) {
                phrases.addAll(
                        Numbers.read(parts[i], Counter.written(parts[i + 1]).orElse(null)));
            }
        }
        return spelled(found, phrases);
    }

    private Found spelled(Matcher found, List<AccentPhrase> phrases) {
        return new Found(found.end(), Word.spelled(found.group(), text.origin(found.start(), found.end()), phrases));
    }

    private @Nullable Matcher match(Pattern pattern, int start) {
        Matcher matcher = pattern.matcher(text.text()).region(start, text.text().length());
        return matcher.lookingAt() ? matcher : null;
    }
}
