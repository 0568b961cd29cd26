package hvstudio.reading.pasted;

import hvstudio.phonology.Kana;
import hvstudio.source.Diagnostic;
import hvstudio.source.DiagnosticList;
import hvstudio.source.Message;
import hvstudio.source.Range;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A line with what is not read aloud blanked out. Every character keeps its place. */
public final class PastedLine {
    /** Stands where something was taken out, and belongs to no word. */
    public static final char GAP = '\uFDD1';
    /** Fills out a replacement that is shorter than what it replaces, and belongs to it. */
    public static final char FILLER = '\u200B';

    /** Kana that some markup gives as the reading of a word. */
    public record Ruby(Range word, String kana) {}

    private final String written;
    private final Predicate<String> usersWord;
    private final StringBuilder text;
    /** The same with ASCII in one width, for searching. */
    private final StringBuilder folded = new StringBuilder();

    private final List<Range> markup = new ArrayList<>();
    private final List<Diagnostic> skipped = new ArrayList<>();
    private final List<Ruby> ruby = new ArrayList<>();

    /** {@code usersWord} tells whether the user has given some text a reading, which then holds. */
    public PastedLine(String written, Predicate<String> usersWord) {
        this.written = written;
        this.usersWord = usersWord;
        text = new StringBuilder(written);
        written.chars()
                .forEach(c -> folded.append((char) (c >= '！' && c <= '～' ? c - ('！' - '!') : c == '\u3000' ? ' ' : c)));
        Html.clean(this);
        Markdown.cleanLinks(this);
        Addresses.clean(this);
        FaceMarks.clean(this);
        NovelSites.clean(this);
        Markdown.cleanMarks(this);
    }

    public String text() {
        return text.toString();
    }

    /** What is neither said nor fit for a subtitle, in no order. */
    public List<Range> markup() {
        return List.copyOf(markup);
    }

    /** Warnings of what is left unsaid although it may mean something. */
    public List<Diagnostic> skipped() {
        return List.copyOf(skipped);
    }

    public List<Ruby> ruby() {
        return List.copyOf(ruby);
    }

    /** The matches in what is left, which is searched only if it holds one of some characters. */
    List<MatchResult> find(Pattern pattern, String clues) {
        return clues.chars().noneMatch(c -> folded.indexOf(String.valueOf((char) c)) >= 0)
                ? List.of()
                : pattern.matcher(folded.toString())
                        .results()
                        .filter(found -> !spares(range(found, 0)))
                        .toList();
    }

    /** What is left, with ASCII in one width. */
    CharSequence folded() {
        return folded;
    }

    /** Whether a range is a word of the user's, in which case no later search looks inside it. */
    boolean spares(Range range) {
        boolean own = usersWord.test(range.in(written));
        if (own) {
            folded.replace(range.start(), range.end(), String.valueOf(FILLER).repeat(range.length()));
        }
        return own;
    }

    static Range range(MatchResult found, int group) {
        return new Range(found.start(group), found.end(group));
    }

    /** Takes out markup. Any Japanese inside it is reported. */
    void hide(Range range) {
        if (text.substring(range.start(), range.end()).codePoints().anyMatch(c -> Kana.isKana(c) || Kana.isKanji(c))) {
            warn(range, "reading.note");
        }
        hideQuietly(range);
    }

    /** Takes out all of a match but one group. */
    void hideAround(MatchResult found, int group) {
        hide(new Range(found.start(), found.start(group)));
        hide(new Range(found.end(group), found.end()));
    }

    void hideQuietly(Range range) {
        if (!range.isEmpty()) {
            markup.add(range);
            put(range, "", GAP);
        }
    }

    /** Leaves a space at the start of something that was taken out, to part the words on either side. */
    void part(Range range) {
        put(new Range(range.start(), range.start() + 1), " ", GAP);
    }

    /** Has a range read as some text that is no longer. */
    void replace(Range range, String replacement) {
        put(range, replacement, replacement.isBlank() ? GAP : FILLER);
    }

    void warn(Range range, String key) {
        skipped.add(Diagnostic.warning(range, Message.of(key, DiagnosticList.excerpt(range.in(written)))));
    }

    /** Takes ruby's markup from around its word. If the ruby is not kana, as dots for emphasis are not, the word is read as it is. */
    void addRuby(MatchResult found, int word, int reading) {
        String kana = Normalizer.normalize(range(found, reading).in(written), Normalizer.Form.NFKC)
                .strip();
        if (kana.matches("[ぁ-ゖァ-ヶ][ぁ-ゖァ-ヶー・ ]*")) {
            ruby.add(new Ruby(range(found, word), kana));
            hideQuietly(new Range(found.start(), found.start(word)));
            hideQuietly(new Range(found.end(word), found.end()));
        } else {
            hideAround(found, word);
        }
    }

    private void put(Range range, String replacement, char padding) {
        String padded = replacement + String.valueOf(padding).repeat(range.length() - replacement.length());
        text.replace(range.start(), range.end(), padded);
        folded.replace(range.start(), range.end(), padded);
    }
}
