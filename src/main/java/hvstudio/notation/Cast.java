package hvstudio.notation;

import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import java.util.List;

/** The speakers of a script, and the text edits that change them. */
public interface Cast {
    /** {@code lines} is how many they have. */
    record Role(String name, Delivery delivery, int lines, Range firstLine) {}

    /** In order of appearance, and then any that have no line. */
    List<Role> roles();

    /** Whether names are taken for speakers without having been cast. */
    boolean isDialogue();

    /** Whether nothing but the look of the text says so. */
    boolean isGuessed();

    List<TextEdit> recast(String name, Delivery delivery);

    List<TextEdit> setDialogue(boolean on);
}
