package hvstudio.ui.curves;

import hvstudio.notation.Script;
import hvstudio.notation.Shaping;
import hvstudio.prosody.Item;
import hvstudio.prosody.Score;
import hvstudio.ui.document.Workspace;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;

/** What the mouse, the wheel and the keys do in the curve view. */
record CurveGestures(CurveView curves, Pane surface, Workspace workspace, Shaper shaper) {
    void install() {
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(event ->
                curves.drag().ifPresent(drag -> curves.setDrag(drag.to(event.getX(), event.getY(), curves.view()))));
        surface.setOnMouseReleased(event -> curves.drag().ifPresent(this::release));
        surface.setOnScroll(this::scroll);
        surface.setOnKeyPressed(this::key);
    }

    private void press(MouseEvent event) {
        surface.requestFocus();
        Viewport view = curves.view();
        Script script = workspace.current().freshScript().orElse(null);
        if (script == null || event.getX() < Viewport.GUTTER || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        int index = script.score().indexAtTime(view.micros(event.getX()));
        if (index == script.score().items().size()) {
            return;
        }
        Item item = script.score().items().get(index);
        List<Item> visible = view.visible(script.score());
        Viewport.Lane pitch = view.pitch(visible);
        Viewport.Lane volume = view.volume(visible);
        boolean onPitch = pitch.holds(event.getY());
        Shaping shaping = script.shaping();
        OptionalDouble step = item instanceof Item.Sound ? shaping.pitchStepCents(index) : OptionalDouble.empty();
        boolean onLabels = event.getY() > Viewport.RULER && event.getY() < pitch.top();
        if (item instanceof Item.Sound sound && step.isPresent() && (onPitch || volume.holds(event.getY()))) {
            curves.setDrag(new Drag.Level(
                    sound, onPitch, onPitch ? pitch : volume, onPitch ? step.getAsDouble() : 1, event.getY(), 0));
        } else if (item instanceof Item.Silence pause && shaping.canSetPause(index)) {
            curves.setDrag(new Drag.Length(pause, event.getX(), pause.lengthMicros() / 1000));
        }
        shaper.choose(script, index);
        if (item instanceof Item.Sound && shaping.hasPhrases() && onPitch) {
            shaper.movePitch(1);
        } else if (shaping.hasPhrases() && onLabels && !shaping.canSetPause(index)) {
            toggleNearestBoundary(script, index, event.getX());
        }
    }

    private void toggleNearestBoundary(Script script, int index, double x) {
        Score score = script.score();
        Item item = score.items().get(index);
        boolean nearerEnd =
                !(item instanceof Item.Sound) || x > curves.view().x(item.startMicros() + item.lengthMicros() / 2);
        IntStream.range(nearerEnd ? index + 1 : index, score.items().size())
                .filter(i -> score.items().get(i) instanceof Item.Sound)
                .findFirst()
                .ifPresent(next -> {
                    shaper.choose(script, next);
                    shaper.toggleBoundary();
                });
    }

    private void release(Drag drag) {
        curves.setDrag(null);
        if (drag instanceof Drag.Level level && drag.hasMoved()) {
            IntConsumer move = level.pitch() ? shaper::movePitch : shaper::moveVolume;
            move.accept(level.steps());
        } else if (drag instanceof Drag.Length length && drag.hasMoved()) {
            shaper.setPause(length.lengthMs());
        }
    }

    private void scroll(ScrollEvent event) {
        Viewport view = curves.view();
        if (event.isShortcutDown()) {
            view.zoom(Math.pow(1.005, event.getDeltaY()), event.getX());
        } else {
            view.scrollTo(view.micros(Viewport.GUTTER - 2 * (event.getDeltaX() + event.getDeltaY())));
        }
        curves.redraw();
        event.consume();
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        IntConsumer move = event.isShiftDown() ? shaper::moveVolume : shaper::movePitch;
        switch (event.getCode()) {
            case LEFT -> shaper.step(-1);
            case RIGHT -> shaper.step(1);
            case UP -> move.accept(1);
            case DOWN -> move.accept(-1);
            case SLASH -> shaper.toggleBoundary();
            case SPACE -> shaper.transport().playClause();
            case PLUS, ADD, EQUALS -> curves.zoom(1.5);
            case MINUS, SUBTRACT -> curves.zoom(1 / 1.5);
            case DIGIT0 -> curves.fit();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
