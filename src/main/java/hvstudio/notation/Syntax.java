package hvstudio.notation;

import hvstudio.source.TextEdit;
import hvstudio.source.Token;
import java.util.List;
import java.util.function.DoubleConsumer;

/** An immutable parsed text, safe to hand between threads. */
public interface Syntax {
    Notation notation();

    String text();

    /** Tokens that cover the whole text, in order, with fast random access. */
    List<Token> tokens();

    /** The index of the token that holds an offset; the number of tokens at the end of the text. */
    int tokenIndexAt(int offset);

    /** The syntax of the edited text. Only the stretch that the edit touched is read again. */
    Syntax edit(TextEdit edit);

    /** Never fails. Takes time in proportion to the text, so the editor calls it in the background. */
    Script compile(CompileOptions options);

    /** The same, telling {@code progress} the share that is done if the work is slow. That may throw to cancel. */
    default Script compile(CompileOptions options, DoubleConsumer progress) {
        return compile(options);
    }
}
