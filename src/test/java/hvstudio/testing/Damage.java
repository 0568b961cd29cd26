package hvstudio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.source.UserException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cut and mutated files, and the check that reading one ends well. */
public final class Damage {
    private static final List<String> NUMBERS =
            List.of("0", "-1", "999999999", "2147483648", "1e308", "NaN", "0.000001", "");

    public interface Reading {
        void run() throws UserException;
    }

    private Damage() {}

    public static byte[] of(byte[] file, Random random) {
        byte[] bytes = file;
        for (int count = 1 + random.nextInt(3); count > 0 && bytes.length > 0; count--) {
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + 1 + random.nextInt(40));
            Matcher number = Pattern.compile("[0-9]+").matcher(text);
            text = switch (random.nextInt(7)) {
                case 0 -> text.substring(0, at);
                case 1 -> text.substring(0, at) + text.substring(end);
                case 2 ->
                    text.substring(0, end) + text.substring(at, end).repeat(random.nextInt(200)) + text.substring(end);
                case 3 ->
                    text.substring(0, at) + "\u007F\u00FF\u00FF\u00FF" + text.substring(Math.min(bytes.length, at + 4));
                case 4, 5 ->
                    number.find(at)
                            ? text.substring(0, number.start())
                                    + NUMBERS.get(random.nextInt(NUMBERS.size()))
                                    + text.substring(number.end())
                            : text;
                default -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            };
            bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        }
        return bytes;
    }

    /** It must succeed or fail with one line, print nothing, and allocate little, which also bounds how long it can run. */
    public static void check(Reading reading) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            reading.run();
        } catch (UserException e) {
            assertThat(e.message().text(Locale.JAPANESE).lines()).hasSize(1);
        } finally {
            System.setErr(err);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(64 << 20);
    }
}
