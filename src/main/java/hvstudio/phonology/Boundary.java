package hvstudio.phonology;

/** How an accent phrase ends, from the closest join to the end of a sentence. */
public enum Boundary {
    /** No pause, and the next phrase is subordinate: AquesTalk's {@code +}. */
    WEAK,
    /** No pause: {@code /}. */
    NORMAL,
    /** No pause, and the next phrase starts afresh: {@code ;}. */
    STRONG,
    /** {@code ,} */
    SHORT_PAUSE,
    /** {@code 、} */
    PAUSE,
    /** {@code 。} */
    STOP,
    /** {@code ？} */
    QUESTION;

    public boolean pauses() {
        return this != WEAK && this != NORMAL && this != STRONG;
    }

    public boolean endsSentence() {
        return this == STOP || this == QUESTION;
    }
}
