package hvstudio.source;

/** A stretch of text with one meaning. The tokens of a text cover it without gap or overlap. */
public record Token(TokenKind kind, Range range) {}
