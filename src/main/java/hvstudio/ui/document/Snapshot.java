package hvstudio.ui.document;

import hvstudio.files.Disk;
import hvstudio.files.Encoding;
import hvstudio.files.InputKind;
import hvstudio.files.TextFile;
import hvstudio.notation.CompileOptions;
import hvstudio.notation.hv.HvNotation;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.ui.settings.Settings;
import hvstudio.voice.BankFormat;
import hvstudio.voice.VoiceBank;
import hvstudio.voice.VoiceId;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/**
 * An unsaved document as a recovery file holds it.
 *
 * @param path its file's name; empty if it has none
 * @param bank the text of the voices that came with it; empty if there are none
 */
record Snapshot(
        String name, String path, InputKind kind, Encoding encoding, String text, CompileOptions options, String bank) {
    private static final String VERSION = "1";

    static Snapshot of(Document document) {
        Origin origin = document.origin().getValue();
        return new Snapshot(
                origin.name(),
                Objects.toString(origin.path(), ""),
                document.notation().equals(HvNotation.INSTANCE) ? InputKind.HV : InputKind.AQUESTALK,
                origin.file().encoding(),
                document.text(),
                document.options().get(),
                origin.ownBank() == null ? "" : BankFormat.print(origin.ownBank()));
    }

    /** A snapshot that equals no real one, to stand for a copy that could not be written. */
    Snapshot unwritten() {
        return new Snapshot("", path, kind, encoding, "", options, bank);
    }

    byte[] bytes() {
        Properties properties = new Properties();
        properties.putAll(Map.of(
                "version",
                VERSION,
                "name",
                name,
                "path",
                path,
                "notation",
                kind.id(),
                "encoding",
                encoding.toString(),
                "text",
                text,
                "voice",
                options.voice().toString(),
                "speed",
                String.valueOf(options.speedPercent()),
                "flat",
                String.valueOf(options.flat()),
                "bank",
                bank));
        return Settings.print(properties);
    }

    static Snapshot read(Path file) throws UserException {
        Properties stored = new Properties();
        try {
            stored.load(new StringReader(new String(Disk.read(file), StandardCharsets.UTF_8)));
            if (!VERSION.equals(stored.getProperty("version")) || !stored.containsKey("text")) {
                throw new IllegalArgumentException("not a recovery file of version " + VERSION);
            }
            CompileOptions options = new CompileOptions(
                    VoiceId.parse(stored.getProperty("voice", "")).orElse(VoiceId.DEFAULT),
                    VoiceBank.EMPTY,
                    Integer.parseInt(stored.getProperty("speed", "100")),
                    Boolean.parseBoolean(stored.getProperty("flat")));
            return new Snapshot(
                    stored.getProperty("name", "?"),
                    stored.getProperty("path", ""),
                    InputKind.valueOf(stored.getProperty("notation", "hv").toUpperCase(Locale.ROOT)),
                    Encoding.named(stored.getProperty("encoding", "")).orElse(Encoding.UTF_8),
                    stored.getProperty("text", ""),
                    options,
                    stored.getProperty("bank", ""));
        } catch (IOException | IllegalArgumentException e) {
            throw new UserException(Message.of("ui.recovery.unreadable", file), e);
        }
    }

    /** Opens it as an unsaved document. Its file, if it has one, is read only for its encoding and line ends. */
    void restore(Workspace workspace) throws UserException {
        Origin origin = new Origin(
                name, null, TextFile.blank(encoding), null, bank.isEmpty() ? null : BankFormat.parse(name, bank));
        try {
            if (!path.isEmpty()) {
                TextFile file = TextFile.decode(path, Disk.read(Disk.path(path)), encoding);
                origin = Origin.onDisk(Disk.path(path), file, file.text());
            }
        } catch (UserException fileIsGone) {
            // The text matters more than its file: it comes back untitled.
        }
        Document document = workspace.add(kind.notation(), text, origin);
        document.options().set(options.withBank(document.options().get().bank()));
    }
}
