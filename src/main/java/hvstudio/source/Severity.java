package hvstudio.source;

/** An error marks text that is skipped; a warning marks text that is spoken all the same. */
public enum Severity {
    ERROR,
    WARNING,
    /** Nothing is wrong, but it may not be what was meant. Only the editor shows these. */
    HINT
}
