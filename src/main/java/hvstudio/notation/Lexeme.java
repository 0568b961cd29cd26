package hvstudio.notation;

import hvstudio.source.TokenKind;

/** What a stretch of text means, apart from where it stands. */
public interface Lexeme {
    TokenKind kind();
}
