package hvstudio.ui.curves;

import hvstudio.notation.Script;
import hvstudio.notation.aquestalk.AquesTalkScript;
import hvstudio.notation.hv.HvScript;
import hvstudio.prosody.Item;
import hvstudio.prosody.Score;
import hvstudio.ui.document.Workspace;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;

/** What the mouse, the wheel and the keys do in the curve view. */
record CurveGestures(CurveView curves, Pane surface, Workspace workspace, Shaper shaper) {
    void install() {
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(event -> curves.drag().ifPresent(drag -> {
            // A step is never less than a few pixels, so that a click does not become a drag.
            int steps = (int) Math.round(
                    (drag.startY() - event.getY()) / Math.max(5, drag.lane().pixelsPerUnit() * drag.step()));
            curves.setDrag(
                    new CurveView.Drag(drag.sound(), drag.pitch(), drag.lane(), drag.step(), drag.startY(), steps));
        }));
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
        if (item instanceof Item.Sound sound
                && script instanceof HvScript hv
                && (onPitch || volume.holds(event.getY()))) {
            curves.setDrag(new CurveView.Drag(
                    sound,
                    onPitch,
                    onPitch ? pitch : volume,
                    onPitch ? hv.pitchStepCents(sound.source().start()) : 1,
                    event.getY(),
                    0));
        }
        workspace.current().select(item.source());
        if (item instanceof Item.Sound && script instanceof AquesTalkScript && onPitch) {
            shaper.movePitch(1);
        } else if (script instanceof AquesTalkScript && event.getY() > Viewport.RULER && event.getY() < pitch.top()) {
            toggleNearestBoundary(script.score(), index, event.getX());
        }
    }

    private void toggleNearestBoundary(Score score, int index, double x) {
        Item item = score.items().get(index);
        boolean nearerEnd =
                !(item instanceof Item.Sound) || x > curves.view().x(item.startMicros() + item.lengthMicros() / 2);
        score.items().subList(nearerEnd ? index + 1 : index, score.items().size()).stream()
                .filter(Item.Sound.class::isInstance)
                .findFirst()
                .ifPresent(next -> {
                    workspace.current().select(next.source());
                    shaper.toggleBoundary();
                });
    }

    private void release(CurveView.Drag drag) {
        curves.setDrag(null);
        if (drag.steps() != 0 && drag.pitch()) {
            shaper.movePitch(drag.steps());
        } else if (drag.steps() != 0) {
            shaper.moveVolume(drag.steps());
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
