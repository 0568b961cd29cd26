package hvstudio.reading;

import hvstudio.phonology.AccentPhrase;
import hvstudio.source.Range;
import java.util.List;

/**
 * A sentence as it was read.
 *
 * @param sources for each mora of each phrase in turn, the word that it comes from
 */
public record ReadSentence(Range range, List<AccentPhrase> phrases, List<Range> sources) {}
