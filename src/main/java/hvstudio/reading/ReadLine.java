package hvstudio.reading;

import hvstudio.source.Diagnostic;
import hvstudio.source.Range;
import java.util.List;

/**
 * A line as it was read.
 *
 * @param markup the stretches that only say how the text should look, in order
 * @param skipped warnings of whatever else is not said
 */
public record ReadLine(List<ReadSentence> sentences, List<Range> markup, List<Diagnostic> skipped) {
    public static final ReadLine EMPTY = new ReadLine(List.of(), List.of(), List.of());
}
