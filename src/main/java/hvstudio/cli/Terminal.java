package hvstudio.cli;

import hvstudio.audio.AudioLine;
import hvstudio.audio.JavaSoundLine;
import hvstudio.files.Staging;
import hvstudio.files.UserFiles;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * All that a command uses of the world outside, so that tests can stand in for it.
 *
 * @param interactive whether a person is watching standard error, and so wants progress
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Locale locale,
        boolean interactive,
        Home home,
        AudioLine.Opener audio) {
    /** Finds the user's own files. */
    public interface Home {
        UserFiles find() throws UserException;
    }

    @SuppressWarnings("SystemConsoleNull") // On JDK 17 and on JDK 25 it is null without a terminal.
    public static Terminal system() {

        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, messageCharset()),
                Locale.getDefault(),
                System.console() != null || Boolean.getBoolean("hvstudio.terminal"),
                UserFiles::standard,
                new JavaSoundLine.Device(() -> ""));
    }

    /** In a locale that has no Japanese it would come out as question marks, and UTF-8 is the better guess. */
    private static Charset messageCharset() {
        String name = System.getProperty("native.encoding", "UTF-8");
        return Charset.isSupported(name) && Charset.forName(name).newEncoder().canEncode('あ')
                ? Charset.forName(name)
                : StandardCharsets.UTF_8;
    }

    void print(String text) throws UserException {
        write(stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    void write(Staging.Content content) throws UserException {
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw new UserException(Message.of("cli.cannot-write-output", String.valueOf(e.getMessage())), e);
        }
    }

    void tell(Message message) {
        err.println("hvstudio: " + message.text(locale));
    }

    void tellAbout(String file, Message message) {
        tell(Message.of("files.about", file, message));
    }
}
