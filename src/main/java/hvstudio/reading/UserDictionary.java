package hvstudio.reading;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Rime;
import hvstudio.source.DiagnosticList;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.source.VersionedText;
import hvstudio.source.VersionedText.Line;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words whose reading and accent the user has set. They win, the longest first, except inside a longer word. */
public record UserDictionary(List<Entry> entries) {
    public static final UserDictionary EMPTY = new UserDictionary(List.of());
    private static final String FORMAT = "hvstudio-dictionary";
    private static final int VERSION = 1;

    /** {@code accent} is the mora after which the pitch falls, counted from 1; 0 for a flat word. */
    public record Entry(String word, String reading, int accent) {
        /** An entry from what a person typed. */
        public static Entry checked(String word, String reading, String accent) throws UserException {
            String kana = Normalizer.normalize(reading.strip(), Normalizer.Form.NFKC);
            String number = Normalizer.normalize(accent.strip(), Normalizer.Form.NFKC);
            List<Mora> morae = Morae.split(kana);
            if (word.isBlank() || word.strip().chars().anyMatch(Character::isISOControl)) {
                throw new UserException(Message.of("reading.dictionary.bad-word"));
            }
            if (morae.isEmpty()
                    || morae.get(0).rime() == Rime.LONG
                    || !kana.chars().allMatch(c -> Kana.isKana(c) || c == 'ー')) {
                throw new UserException(Message.of("reading.dictionary.bad-reading", DiagnosticList.excerpt(reading)));
            }
            if (!number.matches("[0-9]{1,4}") || Integer.parseInt(number) > morae.size()) {
                throw new UserException(Message.of("reading.dictionary.bad-accent", morae.size()));
            }
            return new Entry(word.strip(), kana, Integer.parseInt(number));
        }

        public AccentPhrase phrase() {
            return new AccentPhrase(Morae.split(reading), accent, Boundary.STOP);
        }

        /** A word that starts like a comment, or like the escape itself, is written after a backslash. */
        private String line() {
            return (word.startsWith("#") || word.startsWith("\\") ? "\\" : "") + word + "\t" + reading + "\t" + accent;
        }
    }

    /** Reads lines of a word, its reading and its accent, parted by tabs or spaces. */
    public static UserDictionary parse(String file, String text) throws UserException {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Line line : VersionedText.lines(file, text, FORMAT, VERSION)) {
            Matcher cells = Pattern.compile("\\\\?(.+?)[\\s\u3000]+([^\\s\u3000]+)[\\s\u3000]+([^\\s\u3000]+)")
                    .matcher(line.text());
            if (!cells.matches()) {
                throw line.fault(Message.of("reading.dictionary.bad-line"));
            }
            try {
                Entry entry = Entry.checked(cells.group(1), cells.group(2), cells.group(3));
                entries.put(entry.word(), entry);
            } catch (UserException e) {
                throw line.fault(e.message());
            }
        }
        return new UserDictionary(List.copyOf(entries.values()));
    }

    /** This dictionary with an entry added, or replacing the one for its word. */
    public UserDictionary with(Entry entry) {
        return new UserDictionary(Stream.concat(without(entry.word()).entries.stream(), Stream.of(entry))
                .toList());
    }

    public UserDictionary without(String word) {
        return new UserDictionary(
                entries.stream().filter(entry -> !entry.word().equals(word)).toList());
    }

    /** The file's text, which keeps the comments of the text that it replaces. */
    public String print(String oldText) {
        return Stream.of(
                        Stream.of(FORMAT + " " + VERSION),
                        oldText.lines().filter(line -> line.strip().startsWith("#")),
                        entries.stream().map(Entry::line))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
