package hvstudio.notation.text;

import hvstudio.notation.CompileOptions;
import hvstudio.notation.LexedText;
import hvstudio.notation.Notation;
import hvstudio.notation.Script;
import hvstudio.notation.Syntax;
import hvstudio.source.TextEdit;
import hvstudio.source.Token;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Ordinary text, lexed. It shares one memory with the texts that it was edited from. */
record TextSyntax(LexedText<TextLexeme> lexed, Memory memory) implements Syntax {
    @Override
    public Notation notation() {
        return TextNotation.INSTANCE;
    }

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
        return new TextSyntax(lexed.edit(edit), memory);
    }

    @Override
    public Script compile(CompileOptions options) {
        return compile(options, share -> {});
    }

    @Override
    public Script compile(CompileOptions options, DoubleConsumer progress) {
        synchronized (memory) {
            return new TextCompiler(this, options).compile(progress);
        }
    }
}
