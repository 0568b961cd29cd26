package hvstudio.files.song;

import hvstudio.phonology.Kana;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Rime;
import hvstudio.phonology.Romaji;
import hvstudio.reading.TextReader;
import hvstudio.reading.UserDictionary;
import hvstudio.source.UserException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the lyric of one note, in the forms that singing programs write. */
final class Lyrics {
    private static final Pattern REST =
            Pattern.compile("(?:\\S+ )?[Rr](?:[_0-9].{0,8}|[A-G]#?[0-9])?|pau|sil|br[0-9]?|息.?");
    private static final Pattern GOES_ON = Pattern.compile("\\+[~*0-9]?|\\.\\.\\.|[-ー―~〜]?");
    /** Karaoke lyrics give a kanji's reading after it. */
    private static final Pattern RUBY = Pattern.compile("\\p{IsHan}+[(\\[]([ぁ-ゖァ-ヶー]+)[)\\]]?");

    private Lyrics() {}

    static boolean isRest(String lyric) {
        return REST.matcher(plain(lyric)).matches();
    }

    static boolean goesOn(String lyric) {
        return GOES_ON.matcher(plain(lyric)).matches();
    }

    static boolean startsPhrase(String lyric) {
        return !lyric.isEmpty() && "/<\\\r\n".indexOf(lyric.charAt(0)) >= 0;
    }

    private static String plain(String lyric) {
        String text = Normalizer.normalize(
                lyric.substring(0, Math.min(lyric.length(), 60))
                        .replace('゛', '\u3099')
                        .replace('゜', '\u309A'),
                Normalizer.Form.NFKC);
        return text.replaceAll("[/<>\\\\\r\n]", "").strip();
    }

    /** What comes after the last sound of a voice bank's alias such as {@code a か}, without phoneme hints. */
    private static String core(String lyric) {
        return RUBY.matcher(plain(lyric))
                .replaceAll("$1")
                .replaceAll("\\[.*|^\\?", "")
                .strip()
                .replaceFirst("^[-*aiueonN] +", "");
    }

    static boolean hasKana(String lyric) {
        return core(lyric).chars().anyMatch(Kana::isKana);
    }

    static boolean hasKanji(String lyric) {
        String core = core(lyric);
        return !core.isEmpty() && Kana.isKanji(core.codePointAt(0));
    }

    /** Empty if it is neither kana nor romaji. */
    static List<Mora> morae(String lyric) {
        String core = core(lyric);
        return hasKana(lyric)
                ? Morae.split(core)
                : romaji(core.replaceFirst("_.*|(?<=[a-z])[A-G]#?[0-9]$", "").replaceAll("[^\\p{L}]", ""));
    }

    static List<Mora> romaji(String letters) {
        List<Mora> morae = new ArrayList<>();
        int at = 0;
        while (at < letters.length()) {
            Romaji.Match match = Romaji.at(letters, at);
            if (match == null) {
                return List.of();
            }
            morae.add(match.mora());
            at += match.length();
        }
        return morae;
    }

    /** Words that the user supplies, cut into what each note sings. ー takes a note, and っ shares the one before. */
    static List<List<Mora>> supplied(String words, UserDictionary dictionary) throws UserException {
        List<Mora> morae = new ArrayList<>();
        for (String word : words.strip().split("[\\s\u3000]+", -1)) {
            List<Mora> latin = romaji(word.replaceAll("nn(?=[aiueoy])", "nnn").replaceAll("[-,.!?]", ""));
            boolean kana =
                    word.codePoints().noneMatch(c -> Character.isLetterOrDigit(c) && !Kana.isKana(c) && c != 'ー');
            morae.addAll(
                    kana
                            ? Morae.split(word)
                            : !latin.isEmpty()
                                    ? latin
                                    : Morae.split(TextReader.load()
                                            .read(word, dictionary)
                                            .passage()
                                            .kana()));
        }
        List<List<Mora>> notes = new ArrayList<>();
        for (Mora mora : morae) {
            if (mora.rime() == Rime.GEMINATE && !notes.isEmpty()) {
                notes.set(
                        notes.size() - 1,
                        Stream.concat(notes.get(notes.size() - 1).stream(), Stream.of(mora))
                                .limit(3)
                                .toList());
            } else {
                notes.add(List.of(mora));
            }
        }
        return notes;
    }
}
