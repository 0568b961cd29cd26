package hvstudio.cli;

import hvstudio.files.Disk;
import hvstudio.files.Encoding;
import hvstudio.files.TextFile;
import hvstudio.notation.Conversion;
import hvstudio.notation.Notation;
import hvstudio.notation.Notations;
import hvstudio.notation.Script;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
    private static final String KANA = "kana";

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A script or text; - is standard input.")
    private String file = "";

    @Option(
            names = "--to",
            required = true,
            paramLabel = "hv|aquestalk|kana",
            description = "What to write; kana is the bare reading.")
    private String target = KANA;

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
        Optional<Notation> notation = Notations.byId(target).filter(Notations.targets()::contains);
        if (notation.isEmpty() && !target.equalsIgnoreCase(KANA)) {
            throw new UsageException("--to takes "
                    + Notations.targets().stream().map(Notation::id).collect(Collectors.joining(", "))
                    + " or kana, and not '" + target + "'");
        }
        InputLoader loader = new InputLoader(terminal, options, inputEncoding);
        return loader.forOnly(file, input -> {
            refuseWhatIsDropped(input.script(), notation);
            input.reportAndRequireSpeech(terminal);
            Encoding written = Objects.requireNonNullElse(encoding, Encoding.UTF_8);
            Conversion conversion = notation.map(own -> Conversion.of(input.script(), own, written::canStore))
                    .orElseGet(() -> new Conversion(input.script().passage().kana(), List.of()));
            terminal.err().print(input.report(conversion.losses(), terminal.locale()));
            String converted = conversion.text();
            boolean toStream = output.equals(InputLoader.STANDARD_STREAM);
            byte[] bytes = toStream && encoding == null
                    ? terminal.encode(converted)
                    : TextFile.blank(written).encode(converted);
            if (toStream) {
                terminal.write(out -> out.write(bytes));
            } else {
                String extension = notation.map(Notation::extension).orElse("txt");
                Path path = Outputs.resolve(output, false, input.stem() + "." + extension);
                loader.plan().claim(List.of(path));
                Disk.save(path, bytes);
            }
            return true;
        });
    }

    private void refuseWhatIsDropped(Script script, Optional<Notation> notation) {
        Notation source = script.syntax().notation();
        Set<Notation.Setting> kept =
                notation.map(own -> own.settingsKeptFrom(source)).orElse(Set.of());
        List<String> refused = new ArrayList<>();
        Conversion.dropped(script, kept)
                .forEach(setting -> refused.add("--" + setting.name().toLowerCase(Locale.ROOT)));
        if (!options.cast.isEmpty() && !(source.isOrdinaryText() && kept.contains(Notation.Setting.VOICE))) {
            refused.add("--cast");
        }
        if (!refused.isEmpty()) {
            throw new UsageException(String.join(" and ", refused) + " cannot be written when converting " + source.id()
                    + " to " + target + "; give that to render or play instead");
        }
    }
}
