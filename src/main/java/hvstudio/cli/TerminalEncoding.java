package hvstudio.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Works out the encoding in which a standard stream is read by whoever is at its other end. */
final class TerminalEncoding {
    private TerminalEncoding() {}

    /** The terminal's encoding if standard output is a terminal, and UTF-8 for a pipe or a file. */
    static Charset ofOutput() {
        return outputIsTerminal() ? of("stdout") : StandardCharsets.UTF_8;
    }

    static Charset ofErrors() {
        return of("stderr");
    }

    /** Java has no one way to ask: its console needs standard input to be a terminal too. */
    private static boolean outputIsTerminal() {
        String named = System.getProperty("stdout.encoding");
        return Boolean.getBoolean("hvstudio.terminal-output")
                || System.getProperty("sun.stdout.encoding") != null
                || (named != null && !named.equals(System.getProperty("native.encoding")))
                || hasConsole()
                || outputDevice().matches("/dev/(pts/|tty).*");
    }

    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 give a console without a terminal, and are left out.
    static boolean hasConsole() {
        int release = Runtime.version().feature();
        return (release < 22 || release > 24) && System.console() != null;
    }

    private static String outputDevice() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
        } catch (IOException notLinux) {
            return "";
        }
    }

    /** An ASCII locale is one that nobody has set up, and its terminal most likely shows UTF-8. */
    private static Charset of(String stream) {
        return Stream.of("sun." + stream + ".encoding", stream + ".encoding", "native.encoding")
                .map(System::getProperty)
                .filter(Objects::nonNull)
                .findFirst()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .orElse(StandardCharsets.UTF_8);
    }

    /** Text with each character that an encoding lacks written as its JSON escape, which unlike {@code ?} loses nothing. */
    static String escaped(String text, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        if (encoder.canEncode(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.codePoints().mapToObj(Character::toString).forEach(one -> {
            if (encoder.canEncode(one)) {
                out.append(one);
            } else {
                one.chars().forEach(unit -> out.append(String.format(Locale.ROOT, "\\u%04x", unit)));
            }
        });
        return out.toString();
    }
}
