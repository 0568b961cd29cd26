package hvstudio.ui.common;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Runs an action on the interface thread once it has not been asked for again for a while. */
public final class Delay {
    private final PauseTransition timer;

    public Delay(int ms, Runnable action) {
        timer = new PauseTransition(Duration.millis(ms));
        timer.setOnFinished(event -> action.run());
    }

    public void restart() {
        timer.playFromStart();
    }

    public void cancel() {
        timer.stop();
    }

    public boolean isWaiting() {
        return timer.getStatus() == Animation.Status.RUNNING;
    }
}
