package hvstudio.ui.curves;

import hvstudio.notation.Figures;
import hvstudio.prosody.Item;
import hvstudio.ui.common.Words;

/** A drag in progress in the curves. */
sealed interface Drag {
    /** A step is never less than this, so that a click does not become a drag. */
    double LEAST_PIXELS = 5;

    /** The drag once the pointer is at a place. */
    Drag to(double x, double y, Viewport view);

    boolean hasMoved();

    /** Shows what will happen if it ends now. */
    void paint(ScorePainter painter, Words words);

    /** Of a sound's pitch or volume. It keeps its lane's scale as it was when it began. */
    record Level(Item.Sound sound, boolean pitch, Viewport.Lane lane, double step, double startY, int steps)
            implements Drag {
        @Override
        public Drag to(double x, double y, Viewport view) {
            return new Level(sound, pitch, lane, step, startY, (int)
                    Math.round((startY - y) / Math.max(LEAST_PIXELS, lane.pixelsPerUnit() * step)));
        }

        @Override
        public boolean hasMoved() {
            return steps != 0;
        }

        @Override
        public void paint(ScorePainter painter, Words words) {
            painter.dragged(
                    sound,
                    pitch,
                    steps * step,
                    words.text(pitch ? "hv.value.cents" : "hv.value.decibels", Figures.signed(steps * step)));
        }
    }

    /** Of the length of a pause, in steps of 10 ms. */
    record Length(Item.Silence pause, double startX, int lengthMs) implements Drag {
        @Override
        public Drag to(double x, double y, Viewport view) {
            double ms = pause.lengthMicros() / 1000.0 + 1000 * (x - startX) / view.pixelsPerSecond();
            return new Length(
                    pause,
                    startX,
                    Math.abs(x - startX) < LEAST_PIXELS
                            ? pause.lengthMicros() / 1000
                            : 10 * (int) Math.round(Math.max(0, ms) / 10));
        }

        @Override
        public boolean hasMoved() {
            return lengthMs != pause.lengthMicros() / 1000;
        }

        @Override
        public void paint(ScorePainter painter, Words words) {
            painter.stretched(pause, 1000L * lengthMs, words.text("script.silence", lengthMs));
        }
    }
}
