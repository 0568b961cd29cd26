package hvstudio.notation;

import hvstudio.phonology.Passage;
import hvstudio.source.Message;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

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

    /** A script in this notation, keeping as much of it as this notation can say. */
    default String convert(Script script) {
        return print(script.passage(), script.options());
    }

    /** What {@link CompileOptions} add to a script's own text. */
    enum Setting {
        VOICE,
        SPEED,
        FLAT
    }

    /** The settings that {@link #convert} writes into the text of a script from some notation. */
    default Set<Setting> settingsKeptFrom(Notation source) {
        return Set.of();
    }

    /** A text whose comments hold only the characters that a file can store. */
    default String fitComments(String text, IntPredicate storable) {
        return text;
    }

    /** Whether this is ordinary text, whose compiling needs the dictionary. Other scripts are not converted into it. */
    default boolean isOrdinaryText() {
        return false;
    }

    /** Whether a text says in so many words that it is in this notation. */
    default boolean isDeclaredBy(String text) {
        return false;
    }

    /** How many signs of this notation the start of a text shows. Where nothing else tells, the notation with most is taken. */
    default double signsIn(Sample sample) {
        return 0;
    }

    /** Why a text that starts so cannot be opened at all. */
    default Optional<Message> refusal(String start) {
        return Optional.empty();
    }

    /** Whether its own programs want Shift-JIS, and not UTF-8. */
    default boolean prefersShiftJis() {
        return false;
    }

    /** Whether {@link Strictness#CLASSIC} asks more of it than {@link Strictness#PORTABLE} does. */
    default boolean hasClassicForm() {
        return false;
    }

    /** Text to insert into a script: no header, no final line break, and no setting that outlasts it. */
    String printFragment(Passage passage);

    /** The symbols for the palette, completion and the quick reference, in the order to show them. */
    List<Symbol> symbols();
}
