package hvstudio.bench;

import hvstudio.audio.AudioLine;
import java.util.concurrent.Executors;
import hvstudio.testing.FakeSpeaker;
import java.nio.file.Files;
import hvstudio.notation.hv.HvNotation;
import hvstudio.audio.JavaSoundLine;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import java.util.List;
import java.util.Locale;
import hvstudio.ui.window.MainWindow;
import java.nio.file.Path;
import javafx.application.Platform;
import hvstudio.source.Range;
import javafx.stage.Stage;
import hvstudio.ui.common.SystemFileChoosers;
import hvstudio.files.UserFiles;

import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;

/** The real window, on a display: what a keystroke costs the interface thread, how soon Play sounds, and how soon the window shows. */
public final class WindowBenchmark {
    private static final int KEYSTROKES = 150;
    private static final int WARM_UP_KEYSTROKES = 50;
    private static final int BETWEEN_KEYS_MS = 150;

    private final Path home = Files.createTempDirectory("hvstudio-bench");
    private final java.util.concurrent.BlockingQueue<Long> firstWrites = new java.util.concurrent.LinkedBlockingQueue<>();
    private final Stage stage;
    private final MainWindow window;

    private WindowBenchmark() throws Exception {
        stage = onInterface(Stage::new);
        window = onInterface(() -> new MainWindow(stage, new MainWindow.Surroundings(new UserFiles(home), device -> rateHz -> timed(JavaSoundLine.devices().isEmpty() ? new FakeSpeaker().open(rateHz) : JavaSoundLine.open(device, rateHz)), SystemFileChoosers::new)));
    }

    public static void main(String[] arguments) throws Exception {
        firstWindow();
        Platform.startup(() -> {});
        WindowBenchmark benchmark = new WindowBenchmark();
        run(() -> benchmark.window.show(List.of()));
        benchmark.type("100,000 characters in 2,000 lines", Corpus.script(100_000));
        benchmark.play();
        benchmark.type("one line of 5,000 characters", "HV#J" + "'あ_い^か$ん<ま".repeat(500));
        System.exit(0);
    }

    /** All the processor time that the interface thread uses between one key and the next, layout and the curves included. */
    private void type(String name, String text) throws Exception {
        run(() -> window.workspace().addUntitled(HvNotation.INSTANCE, text).select(Range.at(text.length() / 2)));
        Thread.sleep(3000);
        double[] ms = new double[KEYSTROKES];
        for (int i = -WARM_UP_KEYSTROKES; i < KEYSTROKES; i++) {
            String key = String.valueOf("あ'い_".charAt(Math.floorMod(i, 4)));
            long before = onInterface(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
            run(() -> stage.getScene().getFocusOwner().fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, key, "", KeyCode.UNDEFINED, false, false, false, false)));
            Thread.sleep(BETWEEN_KEYS_MS);
            ms[Math.max(0, i)] = (onInterface(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime) - before) / 1e6;
        }
        if (onInterface(() -> window.workspace().current().text().length()) != text.length() + WARM_UP_KEYSTROKES + KEYSTROKES) { throw new IllegalStateException("the keys did not reach the editor"); }
        report("keystroke, " + name, ms);
    }

    private void play() throws Exception {
        double[] ms = new double[30];
        for (int i = 0; i < ms.length; i++) {
            long start = System.nanoTime();
            run(() -> press(KeyCode.F6));
            ms[i] = (firstWrites.take() - start) / 1e6;
            run(() -> press(KeyCode.ESCAPE));
            Thread.sleep(300);
        }
        report("Play to first samples, " + (JavaSoundLine.devices().isEmpty() ? "with no device" : "opening the device"), ms);
    }

    private void press(KeyCode code) { stage.getScene().getFocusOwner().fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false)); }

    private AudioLine timed(AudioLine line) {
        boolean[] written = {false};
        return (AudioLine) java.lang.reflect.Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {AudioLine.class}, (proxy, method, parameters) -> {
            if (method.getName().equals("write") && !written[0]) { written[0] = firstWrites.add(System.nanoTime()); }
            return method.invoke(line, parameters);
        });
    }

    /** From starting the launcher until X has the window. The first start, which records its classes, is left out. */
    private static void firstWindow() throws Exception {
        double[] ms = new double[5];
        for (int i = -1; i < ms.length; i++) {
            ProcessBuilder builder = new ProcessBuilder("./hvstudio").inheritIO();
            builder.environment().put("HVSTUDIO_HOME", Files.createTempDirectory("hvstudio-bench").toString());
            long start = System.nanoTime();
            Process editor = builder.start();
            while (new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", "HV Studio").start().waitFor() != 0 && editor.isAlive()) { Thread.sleep(40); }
            ms[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
            Thread.sleep(1500);
            editor.destroy();
            editor.waitFor();
        }
        report("first window", ms);
    }

    private static void report(String name, double[] ms) {
        System.out.printf(Locale.ROOT, "%s: median %.1f ms, 95th percentile %.1f ms%n", name, Corpus.percentile(ms, 0.5), Corpus.percentile(ms, 0.95));
    }

    private static void run(Runnable action) throws Exception { onInterface(Executors.callable(action)); }

    private static <T> T onInterface(Callable<T> action) throws Exception {
        FutureTask<T> task = new FutureTask<>(action);
        Platform.runLater(task);
        return task.get();
    }
}
