package hvstudio.cli;

import hvstudio.audio.AudioLine;
import hvstudio.audio.JavaSoundLine;
import hvstudio.files.Disk;
import hvstudio.files.ModelFiles;
import hvstudio.files.Staging;
import hvstudio.files.UserFiles;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.voice.BankFormat;
import hvstudio.voice.VoiceBank;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * All that a command uses of the world outside, so that tests can stand in for it.
 *
 * @param interactive whether a person is watching standard error, and so wants progress
 * @param outCharset the encoding of text on standard output
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Locale locale,
        boolean interactive,
        Home home,
        AudioLine.Opener audio,
        Charset outCharset) {
    public Terminal(
            InputStream in,
            OutputStream out,
            PrintStream err,
            Locale locale,
            boolean interactive,
            Home home,
            AudioLine.Opener audio) {
        this(in, out, err, locale, interactive, home, audio, StandardCharsets.UTF_8);
    }

    /** Finds the user's own files. */
    public interface Home {
        UserFiles find() throws UserException;

        /** The bank that an option names. Only one with models needs the user's folder. */
        default VoiceBank bank(String name) throws UserException {
            Path file = Disk.path(name);
            VoiceBank bank = BankFormat.parse(name, Disk.readText(file).text());
            return bank.hasModels() ? ModelFiles.load(bank, file, find()) : bank;
        }
    }

    public static Terminal system() {
        Charset errors = TerminalEncoding.ofErrors();

        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, errors) {
                    @Override
                    public void print(@Nullable String text) {
                        super.print(TerminalEncoding.escaped(String.valueOf(text), errors));
                    }
                },
                Locale.getDefault(),
                TerminalEncoding.hasConsole() || Boolean.getBoolean("hvstudio.terminal"),
                UserFiles::standard,
                new JavaSoundLine.Device(() -> ""),
                TerminalEncoding.ofOutput());
    }

    void print(String text) throws UserException {
        write(stream -> stream.write(encode(text)));
    }

    byte[] encode(String text) {
        return TerminalEncoding.escaped(text, outCharset).getBytes(outCharset);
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
