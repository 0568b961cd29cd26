package hvstudio.ui.common;

import hvstudio.source.Message;
import hvstudio.source.Threads;
import hvstudio.source.UserException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/** One background thread, whose results come back on the interface thread. */
public final class Worker implements AutoCloseable {
    /** Work that can fail in a way the user should hear of. */
    public interface Job<T> {
        T run() throws UserException;
    }

    private final ExecutorService thread;

    public Worker(String name) {
        thread = Executors.newSingleThreadExecutor(Threads.named(name));
    }

    /** Runs a job after those before it. One that is cancelled reports nothing. */
    public <T> void submit(Job<T> job, Consumer<T> done, Consumer<Message> failed) {
        execute(() -> {
            try {
                T result = job.run();
                Platform.runLater(() -> done.accept(result));
            } catch (UserException e) {
                Platform.runLater(() -> failed.accept(e.message()));
            } catch (CancellationException cancelled) {
                // Whoever cancelled it has already moved on.
            } catch (RuntimeException | OutOfMemoryError e) {
                Platform.runLater(() -> failed.accept(Message.of("cli.internal-error", e)));
            }
        });
    }

    public void execute(Runnable task) {
        if (!thread.isShutdown()) {
            thread.execute(task);
        }
    }

    /** Lets the work in hand finish, for a few seconds at most. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            if (!thread.awaitTermination(3, TimeUnit.SECONDS)) {
                thread.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
