package hvstudio.notation;

import hvstudio.phonology.Kana;
import hvstudio.source.Diagnostic;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.source.Token;
import hvstudio.source.TokenKind;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the ordinary text in a script: words that its notation cannot say, which a fix must not take for stray symbols. */
public final class OrdinaryText {
    /** Marks that can stand inside Latin words and numbers, as in 3.5, 10:30, Wi-Fi and it's. */
    private static final String JOINERS = " .,:/'&+@#_-";

    private static final String CLAUSE_ENDS = "、。?!";
    private static final String SAID_SIGNS = "%‰#&@°℃℉№〒§";

    private final Syntax syntax;
    private final String text;
    private final BitSet unread = new BitSet();
    private final BitSet latin = new BitSet();

    private OrdinaryText(Syntax syntax) {
        this.syntax = syntax;
        text = syntax.text();
    }

    /** Whether a text holds anything that a person reading aloud would say. */
    public static boolean hasWords(String text) {
        return text.codePoints().map(Cursor::fold).anyMatch(c -> switch (Character.getType(c)) {
            case Character.LETTER_NUMBER, Character.OTHER_NUMBER, Character.CURRENCY_SYMBOL -> true;
            case Character.MATH_SYMBOL -> "±×÷=".indexOf(c) >= 0;
            case Character.OTHER_SYMBOL ->
                Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC)
                        .codePoints()
                        .anyMatch(part -> Character.isLetterOrDigit(part) || SAID_SIGNS.indexOf(part) >= 0);
            default -> Character.isLetterOrDigit(c) || SAID_SIGNS.indexOf(c) >= 0;
        });
    }

    /**
     * The stretches, a clause at most, around the words that diagnostics with some codes report as skipped. Each takes
     * in the kana beside those words, and stops at the notation's own marks.
     */
    public static List<Range> find(Syntax syntax, List<Diagnostic> diagnostics, Set<String> codes) {
        OrdinaryText finder = new OrdinaryText(syntax);
        for (Diagnostic diagnostic : diagnostics) {
            if (codes.contains(diagnostic.code()) && hasWords(diagnostic.range().in(finder.text))) {
                finder.mark(diagnostic.range());
            }
        }
        return finder.stretches();
    }

    /** The diagnostics, with each fix in ordinary text left to choice unless it adds text or writes something to say. */
    public static List<Diagnostic> protect(List<Diagnostic> diagnostics, List<Range> stretches) {
        BitSet inside = new BitSet();
        stretches.forEach(stretch -> inside.set(stretch.start(), stretch.end()));
        Predicate<TextEdit> harms =
                edit -> !inside.get(edit.range().start(), edit.range().end()).isEmpty()
                        && !edit.replacement().startsWith("<")
                        && edit.replacement().chars().noneMatch(Kana::isKana);
        return diagnostics.stream()
                .map(own -> new Diagnostic(
                        own.severity(),
                        own.range(),
                        own.message(),
                        own.fixes().stream()
                                .map(fix -> fix.edits().stream().anyMatch(harms) ? fix.onlyByChoice() : fix)
                                .toList()))
                .toList();
    }

    /** A skipped letter or digit makes a word of all the Latin text around it, though some of that reads as commands. */
    private void mark(Range word) {
        unread.set(word.start(), word.end());
        if (latin.get(word.start()) || !isLatin(word.start())) {
            return;
        }
        int start = reach(word.start(), -1);
        int end = reach(word.start(), 1) + 1;
        for (Token lead = tokenAt(start); start < word.start(); lead = tokenAt(start)) {
            boolean setting = (lead.kind() == TokenKind.COMMAND || lead.kind() == TokenKind.VOICE)
                    && Character.isDigit(text.charAt(lead.range().end() - 1))
                    && !Character.isDigit(text.charAt(lead.range().end()));
            if (!setting && lead.range().start() == start && isLatin(start)) {
                break;
            }
            start = lead.range().end();
        }
        latin.set(start, end);
    }

    private int reach(int from, int step) {
        int at = from;
        while (true) {
            int next = at + step;
            for (int i = 0; i < 2 && isPlain(next) && JOINERS.indexOf(Cursor.fold(text.charAt(next))) >= 0; i++) {
                next += step;
            }
            if (!isLatin(next)) {
                return at;
            }
            at = next;
        }
    }

    private boolean isLatin(int at) {
        return isPlain(at) && Cursor.fold(text.charAt(at)) < 0x250 && Character.isLetterOrDigit(text.charAt(at));
    }

    private boolean isPlain(int at) {
        return at >= 0
                && at < text.length()
                && !EnumSet.of(TokenKind.HEADER, TokenKind.COMMENT, TokenKind.TAG)
                        .contains(tokenAt(at).kind());
    }

    private Token tokenAt(int at) {
        return syntax.tokens().get(syntax.tokenIndexAt(at));
    }

    private boolean belongs(int at) {
        return isPlain(at)
                && (latin.get(at)
                        || tokenAt(at).kind() == TokenKind.READING
                        || tokenAt(at).kind() == TokenKind.INVALID);
    }

    private List<Range> stretches() {
        List<Range> stretches = new ArrayList<>();
        int end = 0;
        for (int word = unread.nextSetBit(0); word >= 0; word = unread.nextSetBit(end)) {
            int start = word;
            while (start > end && belongs(start - 1)) {
                start--;
            }
            end = word + 1;
            while (belongs(end)) {
                end++;
            }
            if (isPlain(end) && endsClause(text.charAt(end))) {
                end = tokenAt(end).range().end();
            }
            stretches.add(new Range(start, end));
        }
        return List.copyOf(stretches);
    }

    private static boolean endsClause(char c) {
        return CLAUSE_ENDS.indexOf(Cursor.fold(c)) >= 0;
    }

    /** Whether a stretch is a clause to itself, with no accents of the author's that a new intonation would upset. */
    public static boolean isWholeClause(Syntax syntax, Range stretch) {
        String text = syntax.text();
        int before = syntax.tokenIndexAt(stretch.start()) - 1;
        while (before >= 0
                && EnumSet.of(TokenKind.COMMAND, TokenKind.VOICE, TokenKind.COMMENT, TokenKind.HEADER)
                        .contains(syntax.tokens().get(before).kind())) {
            before--;
        }
        int last = before < 0 ? -1 : syntax.tokens().get(before).range().start();
        return (last < 0 || text.charAt(last) == '\n' || endsClause(text.charAt(last)))
                && (stretch.end() == text.length()
                        || text.charAt(stretch.end()) == '\n'
                        || endsClause(text.charAt(stretch.end() - 1)));
    }
}
