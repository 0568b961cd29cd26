package hvstudio.cli;

import java.util.function.DoubleConsumer;

/** A line on standard error that shows how far long work has got, and is wiped when it ends. */
final class Progress implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOS = 700_000_000;

    private final Terminal terminal;
    private final long startNanos = System.nanoTime();
    private int shownPercent = -1;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(double share) {
        int percent = (int) (100 * share);
        if (terminal.interactive() && percent != shownPercent && System.nanoTime() - startNanos > QUIET_NANOS) {
            shownPercent = percent;
            terminal.err().print("\r[" + "#".repeat(percent / 5) + ".".repeat(20 - percent / 5) + "] " + percent + "%");
            terminal.err().flush();
        }
    }

    @Override
    public void close() {
        if (shownPercent >= 0) {
            terminal.err().print("\r" + " ".repeat(28) + "\r");
        }
    }
}
