package hvstudio.notation;

import hvstudio.source.Message;
import hvstudio.source.TextEdit;
import java.util.List;

/** The answer to a request to change how a script sounds: the text edits that do it, or why none can. */
public sealed interface Reshaping {
    record Edits(List<TextEdit> edits) implements Reshaping {}

    record Refused(Message reason) implements Reshaping {}
}
