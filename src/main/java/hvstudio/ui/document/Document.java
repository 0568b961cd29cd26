package hvstudio.ui.document;

import hvstudio.files.Disk;
import hvstudio.notation.CompileOptions;
import hvstudio.notation.Notation;
import hvstudio.notation.Script;
import hvstudio.notation.Syntax;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.ui.common.Notices;
import hvstudio.ui.common.Worker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * One open script. Its text is the only state that is edited: the syntax follows each change at once, and the Score
 * follows in the background.
 */
public final class Document {
    /** Whatever holds the text and its undo history. */
    public interface Surface {
        /** Makes edits as one undo step, and reports them back through {@link Document#edited}. */
        void apply(List<TextEdit> edits);

        void select(Range range);

        void focus();
    }

    /** Changes closer together than this are one burst of typing, with one "before". */
    private static final long BURST_NANOS = 1_500_000_000;

    private final Function<Notation, Worker> compilers;
    private final Notices notices;
    private final ObjectProperty<Syntax> syntax;
    private final ObjectProperty<CompileOptions> options = new SimpleObjectProperty<>(CompileOptions.DEFAULT);
    private final ObjectProperty<Script> script;
    private final ObjectProperty<Origin> origin;
    private final ObjectProperty<Range> selection = new SimpleObjectProperty<>(Range.at(0));
    private final ObjectProperty<List<Range>> matches = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty dirty = new SimpleBooleanProperty();
    private final BooleanProperty readOnly = new SimpleBooleanProperty();
    private final BooleanProperty composing = new SimpleBooleanProperty();
    private final List<Consumer<Script>> waiting = new ArrayList<>();
    private volatile int revision;
    private long editedAtNanos = System.nanoTime() - BURST_NANOS;
    private @Nullable Script previous;
    private @Nullable Surface surface;

    Document(Notation notation, String text, Origin origin, Function<Notation, Worker> compilers, Notices notices) {
        this.compilers = compilers;
        this.notices = notices;
        this.origin = new SimpleObjectProperty<>(origin);
        syntax = new SimpleObjectProperty<>(notation.parse(text));
        script = new SimpleObjectProperty<>(notation.parse("").compile(options.get()));
        options.addListener((ignored, old, now) -> compile());
        setOrigin(origin);
        compile();
    }

    public void attach(Surface own) {
        surface = own;
    }

    public String text() {
        return syntax.get().text();
    }

    public Notation notation() {
        return syntax.get().notation();
    }

    public ObservableValue<Syntax> syntax() {
        return syntax;
    }

    /** The latest compiled text, which is behind the text itself for a moment after each change. */
    public ObservableValue<Script> script() {
        return script;
    }

    /** The compiled text if it is up to date, and so safe to take offsets from. */
    public Optional<Script> freshScript() {
        return Optional.of(script.get())
                .filter(own ->
                        own.syntax().equals(syntax.get()) && own.options().equals(options.get()));
    }

    /** Acts on the compiled text now, or as soon as it is up to date. */
    public void whenFresh(Consumer<Script> action) {
        freshScript().ifPresentOrElse(action, () -> waiting.add(action));
    }

    /** The script as it was before the last change, or the last burst of typing. */
    public Optional<Script> previous() {
        return Optional.ofNullable(previous);
    }

    public ObjectProperty<CompileOptions> options() {
        return options;
    }

    public ObservableValue<Origin> origin() {
        return origin;
    }

    public ObservableValue<Boolean> dirty() {
        return dirty;
    }

    /** Whether its file may not be written. The text can still be edited, and saved under another name. */
    public ObservableValue<Boolean> readOnly() {
        return readOnly;
    }

    void checkReadOnly() {
        Path path = origin.get().path();
        readOnly.set(path != null && Disk.isReadOnly(path));
    }

    /** True while an input method has text in the editor that is not yet part of this document. */
    public BooleanProperty composing() {
        return composing;
    }

    public ObjectProperty<Range> selection() {
        return selection;
    }

    /** What a search has found, in order, for the editor to light. */
    public ObjectProperty<List<Range>> matches() {
        return matches;
    }

    public String name() {
        return origin.get().name();
    }

    void setOrigin(Origin now) {
        origin.set(now);
        dirty.set(!now.holds(text()));
        checkReadOnly();
    }

    /** Reads the same text as another notation. */
    void setNotation(Notation notation) {
        syntax.set(notation.parse(text()));
        compile();
    }

    /** Takes note of changes that the surface has made, each counted in the text that the one before left. */
    public void edited(List<TextEdit> changes) {
        if (System.nanoTime() - editedAtNanos > BURST_NANOS) {
            freshScript().ifPresent(before -> previous = before);
        }
        editedAtNanos = System.nanoTime();
        Syntax now = syntax.get();
        for (TextEdit change : changes) {
            now = now.edit(change);
        }
        syntax.set(now);
        dirty.set(!origin.get().holds(now.text()));
        compile();
    }

    /** Changes the text as one undo step. */
    public void apply(List<TextEdit> edits) {
        editedAtNanos = System.nanoTime() - 2 * BURST_NANOS;
        Objects.requireNonNull(surface).apply(edits);
    }

    /** Puts text in place of the selection, and the caret after it. */
    public void insert(String text) {
        Range old = selection.get();
        apply(List.of(new TextEdit(old, text)));
        select(Range.at(old.start() + text.length()));
    }

    public void select(Range range) {
        Objects.requireNonNull(surface).select(range);
    }

    public void focus() {
        Objects.requireNonNull(surface).focus();
    }

    private void compile() {
        int own = revision + 1;
        revision = own;
        Syntax text = syntax.get();
        CompileOptions chosen = options.get();
        compilers
                .apply(text.notation())
                .submit(
                        () -> {
                            if (own != revision) {
                                throw new CancellationException();
                            }
                            return text.compile(chosen);
                        },
                        compiled -> {
                            if (own == revision) {
                                script.set(compiled);
                                List<Consumer<Script>> actions = List.copyOf(waiting);
                                waiting.clear();
                                actions.forEach(this::whenFresh);
                            }
                        },
                        failure -> notices.showFor(this, failure));
    }
}
