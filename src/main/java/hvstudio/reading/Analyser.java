package hvstudio.reading;

import com.atilika.kuromoji.unidic.kanaaccent.Token;
import com.atilika.kuromoji.unidic.kanaaccent.Tokenizer;
import com.atilika.kuromoji.util.SimpleResourceResolver;
import com.atilika.kuromoji.viterbi.ViterbiNode;
import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Morae;
import hvstudio.source.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Cuts a sentence into words with Kuromoji. */
final class Analyser {
    /** Kuromoji sees these in place of what {@link Formats} has read, so that the words around are still analysed rightly. */
    private static final char NUMBER_STAND_IN = '７';

    private static final char NOUN_STAND_IN = '鮪';

    private final Entries entries = new Entries();
    private final Tokenizer tokenizer = entries.build();

    /** Kuromoji has no way to ask for all the entries of a spelling, but its builder keeps what is needed. */
    private static final class Entries extends Tokenizer.Builder {
        Entries() {
            // The dictionary is looked for beside the class of the builder.
            resolver = new SimpleResourceResolver(Tokenizer.class);
        }

        List<Token> of(String spelling) {
            int found = doubleArrayTrie.lookup(spelling);
            return Arrays.stream(found > 0 ? tokenInfoDictionary.lookupWordIds(found) : new int[0])
                    .boxed()
                    .sorted(Comparator.comparingInt(tokenInfoDictionary::getWordCost))
                    .map(id -> (Token)
                            tokenFactory.createToken(id, spelling, ViterbiNode.Type.KNOWN, 0, tokenInfoDictionary))
                    .toList();
        }
    }

    /** Every way in which the dictionary reads a spelling, the commonest first. */
    List<Word> entries(String spelling, Range range) {
        String shown = wide(NormalText.of(spelling));
        return shown.isEmpty()
                ? List.of()
                : entries.of(shown).stream()
                        .map(token -> word(token, range))
                        .filter(word -> word.size() > 0)
                        .toList();
    }

    List<Word> words(NormalText text, Map<Character, List<UserDictionary.Entry>> userWords) {
        Formats formats = new Formats(text, userWords, this::latin, new WordsFound(text.text())::areBrokenBy);
        StringBuilder shown = new StringBuilder();
        Map<Integer, List<Word>> readAlready = new HashMap<>();
        int[] starts = new int[text.text().length() + 1];
        int at = 0;
        while (at < text.text().length()) {
            Formats.Found found = formats.at(at);
            starts[shown.length()] = at;
            if (found == null) {
                shown.append(wide(text.text().charAt(at++)));
            } else {
                readAlready.put(shown.length(), found.words());
                shown.append(
                        found.words().stream().anyMatch(word -> word.is(NumberReader.NUMERAL))
                                ? NUMBER_STAND_IN
                                : NOUN_STAND_IN);
                at = found.end();
            }
        }
        starts[shown.length()] = at;
        List<Word> words = new ArrayList<>();
        add(shown.toString(), 0, readAlready, (from, to) -> text.origin(starts[from], starts[to]), words);
        return words;
    }

    /** The dictionary's own words in a text, looked for only when a user's word competes with them. */
    private final class WordsFound {
        private final String text;
        private @Nullable List<Range> known;

        WordsFound(String text) {
            this.text = text;
        }

        /** A user's word gives way to a longer one that it cuts into, as 京 does to 東京, and among kanji to one as long. */
        boolean areBrokenBy(Range own) {
            if (known == null) {
                known = tokenizer.tokenize(wide(text)).stream()
                        .filter(Token::isKnown)
                        .map(token -> new Range(
                                token.getPosition(),
                                token.getPosition() + token.getSurface().length()))
                        .toList();
            }
            return known.stream()
                    .filter(word -> word.overlaps(own) && (word.start() < own.start() || word.end() > own.end()))
                    .anyMatch(word -> word.length() > own.length()
                            || (word.length() == own.length()
                                    && word.in(text).codePoints().allMatch(Kana::isKanji)));
        }
    }

    /** Adds the words of a stretch. A token that swallowed a stand-in is cut there, and its pieces analysed alone. */
    private void add(
            String stretch,
            int offset,
            Map<Integer, List<Word>> readAlready,
            BiFunction<Integer, Integer, Range> origin,
            List<Word> words) {
        for (Token token : stretch.isEmpty() ? List.<Token>of() : tokenizer.tokenize(stretch)) {
            int start = offset + token.getPosition();
            String surface = token.getSurface();
            int done = 0;
            for (int i = 0; i < surface.length(); i++) {
                List<Word> own = readAlready.get(start + i);
                if (own != null) {
                    add(surface.substring(done, i), start + done, readAlready, origin, words);
                    words.addAll(own);
                    done = i + 1;
                }
            }
            if (done == 0) {
                words.add(word(token, origin.apply(start, start + surface.length())));
            } else {
                add(surface.substring(done), start + done, readAlready, origin, words);
            }
        }
    }

    /** UniDic lists Latin words and symbols in full width. */
    private static char wide(char c) {
        return c > ' ' && c <= '~' ? (char) (c + ('！' - '!')) : c;
    }

    private static String wide(String text) {
        return text.chars().mapToObj(c -> String.valueOf(wide((char) c))).collect(Collectors.joining());
    }

    private Optional<AccentPhrase> latin(String letters) {
        List<Token> tokens = tokenizer.tokenize(wide(letters));
        return tokens.stream()
                .filter(token -> tokens.size() == 1)
                .map(token -> word(token, Range.at(0)))
                .filter(word -> word.size() > 0)
                .map(word -> new AccentPhrase(
                        Morae.split(word.kana()), Math.min(word.accent(), word.size()), Boundary.NORMAL))
                .findFirst();
    }

    private static Word word(Token token, Range range) {
        String[] features = token.getAllFeaturesArray();
        String partOfSpeech = String.join("-", Arrays.copyOf(features, 4)).replace("-*", "");
        String surface = token.getSurface()
                .chars()
                .mapToObj(c -> String.valueOf(c >= '！' && c <= '～' ? (char) (c - ('！' - '!')) : (char) c))
                .collect(Collectors.joining());
        // UniDic reads a hyphen as から wherever it stands.
        if (surface.equals("-")) {
            return Word.mark(surface, range);
        }
        if (!token.isKnown()) {
            return Word.mark(surface, range).as(partOfSpeech);
        }
        String kana = Kana.toHiragana(token.getPronunciation().replace("*", ""));
        boolean altered = !List.of("*", "基本形").contains(token.getInitialSoundAlterationForm()) && !kana.isEmpty();
        String baseKana = altered ? Kana.toHiragana(token.getLemmaReadingForm().charAt(0)) + kana.substring(1) : kana;
        String accent = token.getAccentType().replaceAll("\"|,.*", "");
        return new Word(
                surface,
                range,
                partOfSpeech,
                token.getLemma().replaceFirst("-.*", ""),
                token.getConjugationType() + " " + token.getConjugationForm(),
                token.getLanguageType().equals("漢"),
                token.getLanguageType().equals("和")
                        && token.getInitialSoundAlterationType().endsWith("濁"),
                kana,
                baseKana,
                accent.matches("[0-9]+") ? Integer.parseInt(accent) : 0,
                token.getAccentConnectionType(),
                token.getAccentModificationType(),
                Word.Join.FREE,
                null);
    }
}
