package hvstudio.phonology;

import java.util.List;

/**
 * Accent phrases spoken together. There may be none, if nothing in the original can be spoken.
 *
 * @param original the ordinary text they were read from, on one line; empty if there was none
 */
public record Sentence(String original, List<AccentPhrase> phrases) {}
