package hvstudio.source;

/** An error marks text that is skipped; a warning marks text that is spoken all the same. */
public enum Severity {
    ERROR,
    WARNING
}
