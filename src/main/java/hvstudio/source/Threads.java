package hvstudio.source;

import java.util.concurrent.ThreadFactory;

/** Background threads, which never keep the program from ending. */
public final class Threads {
    private Threads() {}

    public static ThreadFactory named(String job) {
        return task -> {
            Thread thread = new Thread(task, "hvstudio-" + job);
            thread.setDaemon(true);
            return thread;
        };
    }
}
