package hvstudio.source;

/** What a token is to a reader, whatever the notation; the editor colours by it. */
public enum TokenKind {
    HEADER,
    /** Morae and long-vowel marks. */
    READING,
    /** Silences, clause marks and phrase delimiters. */
    BOUNDARY,
    /** Pitch accents, tunes and accent nuclei. */
    PITCH,
    /** Strength accents. */
    STRENGTH,
    /** Notes, speed, volume and other settings, and user events. */
    COMMAND,
    VOICE,
    TAG,
    COMMENT,
    /** Line breaks and tabs. */
    LAYOUT,
    INVALID
}
