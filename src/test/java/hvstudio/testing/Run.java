package hvstudio.testing;

import hvstudio.cli.HvStudioCommand;
import hvstudio.cli.Terminal;
import hvstudio.files.UserFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** One run of the command line, in this process. */
public record Run(int exitCode, String out, String err, FakeSpeaker speaker) {
    public static Run of(Path home, String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        FakeSpeaker speaker = new FakeSpeaker();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Locale.ENGLISH,
                false,
                () -> new UserFiles(home),
                speaker);
        int exitCode = HvStudioCommand.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                terminal,
                files -> out.writeBytes(("editor " + files).getBytes(StandardCharsets.UTF_8)));
        return new Run(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8), speaker);
    }
}
