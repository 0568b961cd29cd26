package hvstudio.notation;

import hvstudio.phonology.Passage;
import java.util.List;

/** A way of writing speech. */
public interface Notation {
    /** The name on the command line. */
    String id();

    /** The name shown to people. */
    String title();

    /** The file extension, without its dot. */
    String extension();

    /** The text of a new, empty script. */
    String template();

    /** Never fails, whatever the text. */
    Syntax parse(String text);

    /** A whole script, with one LF-ended line for each line of the passage, pitched for the options' voice. */
    String print(Passage passage, CompileOptions options);

    /** Text to insert into a script: no header, no final line break, and no setting that outlasts it. */
    String printFragment(Passage passage);

    /** The symbols for the palette, completion and the quick reference, in the order to show them. */
    List<Symbol> symbols();
}
