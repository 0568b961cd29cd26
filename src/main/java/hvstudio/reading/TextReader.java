package hvstudio.reading;

import hvstudio.phonology.Boundary;
import hvstudio.phonology.Kana;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Passage;
import hvstudio.phonology.Sentence;
import hvstudio.source.Diagnostic;
import hvstudio.source.DiagnosticList;
import hvstudio.source.LineIndex;
import hvstudio.source.Message;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.source.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads ordinary Japanese. Safe to share between threads. */
public final class TextReader {
    /** A sentence ends after its closing marks and brackets; a point ends one unless it is inside a number or a name. */
    private static final Pattern SENTENCE_END =
            Pattern.compile("(?:[。｡！？!?]|[.．](?![0-9０-９A-Za-zＡ-Ｚａ-ｚ]))[。｡！？!?.．」』）)”\"]*+(?!と[、言い聞思尋叫]|って)");
    /** The analyser's memory grows with a sentence, so an endless one is read in pieces of this many characters. */
    private static final int LONGEST_PIECE = 1000;

    /** How many characters on each side of some kanji are read with them. */
    private static final int CONTEXT = 20;

    private final Analyser analyser;

    /** What a text says, and the places in it that could not be read. */
    public record Result(Passage passage, List<Diagnostic> diagnostics) {}

    private TextReader(Analyser analyser) {
        this.analyser = analyser;
    }

    /** Loads the dictionary, which takes seconds and about 200 MB: call it only when there is text to read, and never on the interface thread. */
    public static TextReader load() throws UserException {
        try {
            return new TextReader(new Analyser());
        } catch (OutOfMemoryError e) {
            throw new UserException(Message.of("reading.out-of-memory"), e);
        }
    }

    public Result read(String text, UserDictionary dictionary) {
        return read(text, dictionary, share -> {});
    }

    /** Reads a text, telling {@code progress} the share that is done. */
    public Result read(String text, UserDictionary dictionary, DoubleConsumer progress) {
        Map<Character, List<UserDictionary.Entry>> userWords = Formats.index(dictionary);
        DiagnosticList found = new DiagnosticList();
        LineIndex index = new LineIndex(text);
        List<List<Sentence>> lines = new ArrayList<>();
        for (int number = 0; number < index.filledCount(); number++) {
            List<Sentence> sentences = new ArrayList<>();
            Range line = index.range(number);
            int at = line.start();
            while (at < line.end()) {
                Range piece = pieceFrom(text, at, line.end());
                List<Word> words = words(text, piece, userWords);
                boolean goesOn = piece.in(text).stripTrailing().matches("(?s).*[、，,]");
                sentences.add(new Sentence(
                        piece.in(text).replace("\u001A", ""),
                        Phraser.phrases(words, goesOn ? Boundary.PAUSE : Boundary.STOP, found)));
                at = piece.end();
                progress.accept((double) at / text.length());
            }
            lines.add(sentences);
        }
        return new Result(new Passage(lines), found.toList());
    }

    /**
     * An edit that puts the reading in place of some kanji in a script. The kana beside them are read with them, and
     * are replaced too where they belong to the same word.
     */
    public Optional<TextEdit> readingOf(String script, Range kanji, UserDictionary dictionary) {
        IntPredicate prose =
                at -> Kana.isKana(script.charAt(at)) || Kana.isKanji(script.charAt(at)) || script.charAt(at) == 'ー';
        int start = kanji.start();
        int end = kanji.end();
        while (start > 0 && kanji.start() - start < CONTEXT && prose.test(start - 1)) {
            start--;
        }
        while (end < script.length() && end - kanji.end() < CONTEXT && prose.test(end)) {
            end++;
        }
        List<Word> own = words(script, new Range(start, end), Formats.index(dictionary)).stream()
                .filter(word -> word.range().overlaps(kanji))
                .toList();
        if (own.isEmpty() || own.stream().anyMatch(word -> word.size() == 0)) {
            return Optional.empty();
        }
        String kana = own.stream()
                .flatMap(word -> Morae.split(word.kana()).stream())
                .map(Morae::usualSpelling)
                .collect(Collectors.joining());
        return Optional.of(new TextEdit(
                new Range(
                        own.get(0).range().start(),
                        own.get(own.size() - 1).range().end()),
                kana));
    }

    private List<Word> words(String text, Range range, Map<Character, List<UserDictionary.Entry>> userWords) {
        return Pronunciation.mend(
                NumberReader.read(Glosses.apply(analyser.words(new NormalText(text, range), userWords))));
    }

    private static Range pieceFrom(String text, int start, int lineEnd) {
        int limit = Math.min(lineEnd, start + LONGEST_PIECE);
        Matcher end = SENTENCE_END.matcher(text).region(start, limit).useTransparentBounds(true);
        if (end.find()) {
            return new Range(start, end.end());
        }
        int comma = limit == lineEnd ? -1 : text.substring(start, limit).lastIndexOf('、');
        return new Range(
                start,
                comma >= 0
                        ? start + comma + 1
                        : limit < lineEnd && Character.isLowSurrogate(text.charAt(limit)) ? limit + 1 : limit);
    }
}
