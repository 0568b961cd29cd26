package hvstudio.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A failure that the user can act on. Front ends show its message and never a stack trace. */
public class UserException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Message message;

    public UserException(Message message) {
        this(message, null);
    }

    public UserException(Message message, @Nullable Throwable cause) {
        super(message.text(Locale.ENGLISH), cause);
        this.message = message;
    }

    public Message message() {
        return message;
    }
}
