package hvstudio.notation;

import hvstudio.phonology.AccentPhrase;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import java.util.List;
import java.util.Optional;

/** The words of a script whose readings are looked up, and the text edits that change how they are said. */
public interface Wording {
    /**
     * A word, or several side by side.
     *
     * @param range its text, with any reading that has been written for it
     * @param reading how it is now said, in kana with AquesTalk's accent marks
     * @param others its other readings in the dictionary
     */
    record Word(Range range, String written, String reading, boolean hasOwnReading, List<String> others) {}

    /** The word at a caret, or the words that a selection within one line touches. */
    Optional<Word> at(Range selection);

    /** Writes a reading for a word; an empty one takes its own away. */
    TextEdit read(Word word, String reading);

    /** The accent phrases of the line at an offset. */
    List<AccentPhrase> lineAt(int offset);

    /** Makes the line at an offset faster or slower by some per cent. */
    List<TextEdit> hurry(int offset, int percent);
}
