package hvstudio.cli;

import hvstudio.files.Disk;
import hvstudio.files.Encoding;
import hvstudio.files.InputKind;
import hvstudio.files.TextFile;
import hvstudio.notation.Notation;
import hvstudio.notation.aquestalk.AquesTalkNotation;
import hvstudio.notation.hv.HvNotation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Print a script or ordinary Japanese in another notation, one line for each line.",
        footer = {
            "%nExamples:",
            "  hvstudio convert story.txt --from text --to hv -o story.hvs --encoding Shift-JIS",
            "  hvstudio convert news.aqs --to kana"
        })
final class ConvertCommand implements Callable<Integer> {
    enum Target {
        HV,
        AQUESTALK,
        KANA
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A script or text; - is standard input.")
    private String file = "";

    @Option(
            names = "--to",
            required = true,
            paramLabel = "hv|aquestalk|kana",
            description = "What to write; kana is the bare reading.")
    private Target target = Target.HV;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A file or a folder (default: standard output).")
    private String output = InputLoader.STANDARD_STREAM;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding to write (default UTF-8, or on a terminal its own).")
    private @Nullable Encoding encoding;

    @Option(
            names = "--input-encoding",
            paramLabel = "NAME",
            description = "The input's encoding, where it is ambiguous.")
    private @Nullable Encoding inputEncoding;

    @Mixin
    private final InputOptions options = new InputOptions();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        InputLoader loader = new InputLoader(terminal, options, inputEncoding);
        return loader.forOnly(file, input -> {
            input.reportAndRequireSpeech(terminal);
            boolean toStream = output.equals(InputLoader.STANDARD_STREAM);
            byte[] bytes = toStream && encoding == null
                    ? terminal.encode(convert(input))
                    : TextFile.blank(Objects.requireNonNullElse(encoding, Encoding.UTF_8))
                            .encode(convert(input));
            if (toStream) {
                terminal.write(out -> out.write(bytes));
            } else {
                String extension = target == Target.KANA ? "txt" : notation().extension();
                Path path = Outputs.resolve(output, false, input.stem() + "." + extension);
                loader.plan().claim(List.of(path));
                Disk.save(path, bytes);
            }
            return true;
        });
    }

    private Notation notation() {
        return target == Target.HV ? HvNotation.INSTANCE : AquesTalkNotation.INSTANCE;
    }

    private String convert(Input input) {
        if (target == Target.KANA) {
            return input.passage().get().kana();
        }
        // HV-Script says more than accent phrases can, so passing it through them would only lose some of it.
        return target == Target.HV && input.kind() == InputKind.HV
                ? input.text()
                : notation().print(input.passage().get(), input.script().options());
    }
}
