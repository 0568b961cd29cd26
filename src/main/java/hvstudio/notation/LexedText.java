package hvstudio.notation;

import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.source.Token;
import hvstudio.source.TokenKind;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A text cut into lexemes, which an edit brings up to date by reading only the stretch it touched.
 *
 * <p>This is sound because a lexer keeps no state and never looks back: a lexeme depends only on the text from its
 * own start to the furthest character that its {@link Cursor} saw.
 */
public final class LexedText<L extends Lexeme> {
    private final Function<Cursor, L> lexer;
    private final String text;
    private final List<L> lexemes;
    /** One more than there are lexemes: the last is the length of the text. */
    private final int[] starts;
    /** For each lexeme, the number of characters that were looked at to make it. */
    private final int[] reaches;

    private LexedText(Function<Cursor, L> lexer, String text, List<L> lexemes, int[] starts, int[] reaches) {
        this.lexer = lexer;
        this.text = text;
        this.lexemes = lexemes;
        this.starts = starts;
        this.reaches = reaches;
    }

    /** Reads a whole text with a lexer, which must pass over at least one character each time it is called. */
    public static <L extends Lexeme> LexedText<L> of(String text, Function<Cursor, L> lexer) {
        return new LexedText<>(lexer, "", List.of(), new int[1], new int[0]).edit(TextEdit.insert(0, text));
    }

    public LexedText<L> edit(TextEdit edit) {
        String edited = edit.applyTo(text);
        int shift = edited.length() - text.length();
        int first = 0;
        while (first < size() && starts[first] + reaches[first] <= edit.range().start()) {
            first++;
        }
        List<L> merged = new ArrayList<>(size() + edit.replacement().length());
        merged.addAll(lexemes.subList(0, first));
        IntStream.Builder newStarts = IntStream.builder();
        IntStream.Builder newReaches = IntStream.builder();
        Cursor cursor = new Cursor(edited, starts[first]);
        int resume = first;
        while (true) {
            int start = cursor.position();
            while (starts[resume] < edit.range().end() || starts[resume] + shift < start) {
                resume++;
            }
            if (starts[resume] + shift == start) {
                break;
            }
            merged.add(lexer.apply(cursor));
            newStarts.add(start);
            newReaches.add(cursor.takeSeen() - start);
        }
        merged.addAll(lexemes.subList(resume, size()));
        return new LexedText<>(
                lexer,
                edited,
                merged,
                splice(starts, first, newStarts.build().toArray(), resume, shift),
                splice(reaches, first, newReaches.build().toArray(), resume, 0));
    }

    private static int[] splice(int[] old, int keep, int[] middle, int resume, int shift) {
        int[] out = Arrays.copyOf(old, keep + middle.length + old.length - resume);
        System.arraycopy(middle, 0, out, keep, middle.length);
        int offset = keep + middle.length - resume;
        for (int i = resume; i < old.length; i++) {
            out[i + offset] = old[i] + shift;
        }
        return out;
    }

    public String text() {
        return text;
    }

    public int size() {
        return lexemes.size();
    }

    public L get(int index) {
        return lexemes.get(index);
    }

    /** Where a lexeme starts; {@link #size()} gives the end of the text. */
    public int start(int index) {
        return starts[index];
    }

    public Range range(int index) {
        return new Range(starts[index], starts[index + 1]);
    }

    public String textOf(int index) {
        return text.substring(starts[index], starts[index + 1]);
    }

    /** The index of the lexeme that holds an offset; {@link #size()} at the end of the text. */
    public int indexAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * The clause that a caret is in or has just finished: from the first lexeme after one run of closing marks to
     * the end of the next run.
     */
    public Range clauseAt(int offset, Predicate<L> closes) {
        int at = indexAt(offset);
        boolean lineEnds = at == size() || get(at).kind() == TokenKind.LAYOUT;
        int from = lineEnds ? Math.max(0, at - 1) : at;
        while (from > 0 && (closes.test(get(from)) || (at == size() && get(from).kind() == TokenKind.LAYOUT))) {
            from--;
        }
        int to = from;
        while (from > 0 && !closes.test(get(from - 1))) {
            from--;
        }
        while (to < size() && !closes.test(get(to))) {
            to++;
        }
        while (to < size() && closes.test(get(to))) {
            to++;
        }
        return new Range(starts[from], starts[to]);
    }

    public List<Token> tokens() {
        return new AbstractList<>() {
            @Override
            public Token get(int index) {
                return new Token(lexemes.get(index).kind(), range(index));
            }

            @Override
            public int size() {
                return lexemes.size();
            }
        };
    }
}
