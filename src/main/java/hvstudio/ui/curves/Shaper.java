package hvstudio.ui.curves;

import hvstudio.notation.Reshaping;
import hvstudio.notation.Script;
import hvstudio.notation.aquestalk.AquesTalkScript;
import hvstudio.notation.hv.HvScript;
import hvstudio.prosody.Item;
import hvstudio.source.Message;
import hvstudio.source.Range;
import hvstudio.source.TextEdit;
import hvstudio.ui.common.Notices;
import hvstudio.ui.document.Document;
import hvstudio.ui.document.Workspace;
import hvstudio.ui.playback.Transport;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Turns requests to move a mora, a nucleus or a phrase boundary into edits of the text, and plays the result. */
public record Shaper(Workspace workspace, Transport transport, Notices notices) {
    /** The index of the sound at the caret: the one it stands before, or at the end of a clause the one it follows. */
    static OptionalInt soundAt(Script script, int caret) {
        List<Item> items = script.score().items();
        int next = script.score().indexAtOffset(caret);
        boolean follows = next > 0
                && items.get(next - 1).source().end() == caret
                && (next == items.size() || !(items.get(next) instanceof Item.Sound));
        return IntStream.range(follows ? next - 1 : next, items.size())
                .filter(i -> items.get(i) instanceof Item.Sound)
                .findFirst();
    }

    /** Selects the sound some way on from the one at the caret, passing over the rest of a tag. */
    void step(int direction) {
        withSound((script, index) -> {
            List<Item> items = script.score().items();
            IntStream.iterate(index + direction, i -> i >= 0 && i < items.size(), i -> i + direction)
                    .mapToObj(items::get)
                    .filter(item -> item instanceof Item.Sound
                            && !item.source().equals(items.get(index).source()))
                    .findFirst()
                    .ifPresent(item -> workspace.current().select(item.source()));
        });
    }

    /** In HV-Script moves the pitch by accent steps; in AquesTalk notation puts the nucleus here, or takes it away. */
    public void movePitch(int steps) {
        reshape((script, index) -> script instanceof HvScript hv
                ? hv.movePitch((Item.Sound) script.score().items().get(index), steps)
                : ((AquesTalkScript) script).toggleNucleus(index));
    }

    public void moveVolume(int decibels) {
        reshape((script, index) -> script instanceof HvScript hv
                ? hv.moveVolume((Item.Sound) script.score().items().get(index), decibels)
                : new Reshaping.Refused(Message.of("ui.curves.no-volume")));
    }

    public void toggleBoundary() {
        reshape((script, index) -> script instanceof AquesTalkScript own
                ? own.toggleBoundary(index)
                : new Reshaping.Refused(Message.of("ui.curves.no-phrases")));
    }

    private void withSound(BiConsumer<Script, Integer> action) {
        Document document = workspace.current();
        document.whenFresh(script -> soundAt(script, document.selection().get().start())
                .ifPresentOrElse(
                        index -> action.accept(script, index), () -> notices.flash(Message.of("script.not-a-mora"))));
    }

    private void reshape(BiFunction<Script, Integer, Reshaping> change) {
        Document document = workspace.current();
        withSound((script, index) -> {
            Reshaping result = change.apply(script, index);
            if (result instanceof Reshaping.Edits made) {
                Range source = script.score().items().get(index).source();
                int start = TextEdit.moved(source.start(), made.edits());
                document.apply(made.edits());
                document.select(
                        document.selection().get().isEmpty() && !made.edits().isEmpty()
                                ? Range.at(start)
                                : new Range(start, start + source.length()));
                transport.previewClause();
            } else if (result instanceof Reshaping.Refused refused) {
                notices.flash(refused.reason());
            }
        });
    }
}
