package hvstudio.notation;

import java.util.function.IntPredicate;

/** A reading position that notes how far a lexer has looked, which is how an edit finds the tokens it affects. */
public final class Cursor {
    public static final int END = -1;
    private static final int FULL_WIDTH_OFFSET = '！' - '!';

    private final String text;
    private int position;
    private int seenUpTo;
    private int absent = END;
    private int absentFrom;

    public Cursor(String text, int position) {
        this.text = text;
        this.position = position;
    }

    /** The one form of a character that has several widths or look-alikes. Kana are left alone. */
    public static int fold(int c) {
        if (c >= '！' && c <= '～') {
            return c - FULL_WIDTH_OFFSET;
        }
        return switch (c) {
            case '\u3000', '\u00A0' -> ' ';
            case '’' -> '\'';
            case '､' -> '、';
            case '｡' -> '。';
            case '｢' -> '「';
            case '｣' -> '」';
            case 'ｰ' -> 'ー';
            case '\u2010', '\u2014', '\u2015', '\u2212' -> '-';
            case '\u301C' -> '~';
            default -> c;
        };
    }

    /** Line breaks, tabs, and the marks that editors leave at either end of a file. */
    public static boolean isLayout(int c) {
        return isLineBreak(c) || c == '\t' || c == '\uFEFF' || c == '\u001A' || c == '\u200B';
    }

    public static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    public int position() {
        return position;
    }

    /** The character some way ahead as it is written, or {@link #END}. */
    public int raw(int ahead) {
        int at = position + ahead;
        seenUpTo = Math.max(seenUpTo, at + 1);
        return at < text.length() ? text.charAt(at) : END;
    }

    /** The character some way ahead, {@linkplain #fold folded}. */
    public int peek(int ahead) {
        return fold(raw(ahead));
    }

    public void skip(int characters) {
        position += characters;
    }

    /** Passes over the next character if its folded form is the one given. */
    public boolean take(char expected) {
        boolean found = peek(0) == expected;
        position += found ? 1 : 0;
        return found;
    }

    public int codePoint() {
        boolean pair = Character.isHighSurrogate((char) raw(0)) && Character.isLowSurrogate((char) raw(1));
        return pair ? text.codePointAt(position) : raw(0);
    }

    /** Passes over whole code points, as written, while they pass a test. */
    public void skipWhile(IntPredicate test) {
        for (int c = codePoint(); c != END && test.test(c); c = codePoint()) {
            position += Character.charCount(c);
        }
    }

    /** How far ahead a folded character next stands, or {@link #END}. A failed search is not repeated. */
    public int distanceTo(char wanted) {
        if (absent != wanted || position < absentFrom) {
            for (int ahead = 0; raw(ahead) != END; ahead++) {
                if (peek(ahead) == wanted) {
                    return ahead;
                }
            }
            absent = wanted;
            absentFrom = position;
        }
        seenUpTo = text.length() + 1;
        return END;
    }

    /** The end of all that was looked at since the last call; looking at the end of the text counts as one more. */
    int takeSeen() {
        int seen = Math.max(seenUpTo, position);
        seenUpTo = position;
        return seen;
    }
}
