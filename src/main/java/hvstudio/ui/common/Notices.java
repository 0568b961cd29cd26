package hvstudio.ui.common;

import hvstudio.source.Message;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window has to tell without stopping the user: notices that stay until dismissed, and a passing status line. */
public final class Notices {
    public record Choice(Message title, Runnable action) {}

    public record Notice(Message message, List<Choice> choices) {}

    private static final int MOST_SHOWN = 3;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Message>> status = new SimpleObjectProperty<>(Optional.empty());
    private final Delay fade = new Delay(8000, () -> status.set(Optional.empty()));

    public ObservableList<Notice> shown() {
        return shown;
    }

    public ObservableValue<Optional<Message>> status() {
        return status;
    }

    public void show(Message message, Choice... choices) {
        shown.removeIf(notice -> notice.message().equals(message));
        if (shown.size() >= MOST_SHOWN) {
            shown.remove(0);
        }
        shown.add(new Notice(message, List.of(choices)));
    }

    public void flash(Message message) {
        status.set(Optional.of(message));
        fade.restart();
    }
}
