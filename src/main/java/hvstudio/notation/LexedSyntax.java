package hvstudio.notation;

import hvstudio.source.TextEdit;
import hvstudio.source.Token;
import java.util.List;
import java.util.function.BiFunction;

/** The syntax of any notation that is a run of lexemes. */
public record LexedSyntax<L extends Lexeme>(
        Notation notation, LexedText<L> lexed, BiFunction<LexedSyntax<L>, CompileOptions, Script> compiler)
        implements Syntax {
    @Override
    public String text() {
        return lexed.text();
    }

    @Override
    public List<Token> tokens() {
        return lexed.tokens();
    }

    @Override
    public int tokenIndexAt(int offset) {
        return lexed.indexAt(offset);
    }

    @Override
    public Syntax edit(TextEdit edit) {
        return new LexedSyntax<>(notation, lexed.edit(edit), compiler);
    }

    @Override
    public Script compile(CompileOptions options) {
        return compiler.apply(this, options);
    }
}
