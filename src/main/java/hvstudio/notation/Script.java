package hvstudio.notation;

import hvstudio.phonology.Passage;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.Diagnostic;
import hvstudio.source.Message;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceId;
import java.util.List;

/** A compiled text: its Score, its problems, and the answers an editor needs. Immutable. */
public interface Script {
    /** The most characters a script may hold. */
    int MAX_CHARACTERS = 1_000_000;

    Syntax syntax();

    CompileOptions options();

    Score score();

    /** In the order of the text. */
    List<Diagnostic> diagnostics();

    /** The stretches, in order, that are ordinary text with words that the notation skips. */
    default List<Range> ordinaryText() {
        return List.of();
    }

    /** Lines that say what the symbol at an offset means and the value it yields there; none if there is nothing to say. */
    List<Message> explain(int offset);

    /** The time taken by a stretch of the text. One that reaches the end of the text takes in the pause after it. */
    default TimeSpan spanOf(Range range) {
        TimeSpan span = score().spanOf(range);
        return !range.isEmpty() && range.end() >= syntax().text().length()
                ? new TimeSpan(span.startMicros(), score().lengthMicros())
                : range.isEmpty() ? new TimeSpan(span.startMicros(), span.startMicros()) : span;
    }

    /** The voice in force at a caret position. */
    VoiceId voiceAt(int offset);

    /** Short phrases for the other settings in force at a caret position, such as speed, volume and note. */
    List<Message> settingsAt(int offset);

    /** The clause that a caret is in or has just finished, with its closing mark. */
    Range clauseAt(int offset);

    /**
     * Edits that give a selection to a voice and leave the text after it in its own; at a bare caret, edits that
     * change the voice from there on. Empty if the notation cannot name a voice, which is then an option.
     */
    List<TextEdit> applyVoice(Range selection, VoiceId voice);

    /** A stretch of this script, with the settings in force there, spoken wholly in another voice. */
    Score audition(Range range, Voice voice);

    default Shaping shaping() {
        return Shaping.NONE;
    }

    /** What is said, for printing in a notation. */
    Passage passage();
}
