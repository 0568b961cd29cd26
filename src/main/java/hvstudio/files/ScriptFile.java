package hvstudio.files;

import hvstudio.files.imports.Imported;
import hvstudio.files.imports.Imports;
import hvstudio.notation.Notations;
import hvstudio.notation.Script;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, checked against the limits, and what it is written in.
 *
 * @param imported for a table, subtitles or a song, the text made of it; otherwise null
 * @param remarks what was guessed or left out in importing it
 */
public record ScriptFile(
        TextFile file, InputKind.Guess guess, @Nullable String imported, List<Message> remarks) {
    public ScriptFile(TextFile file, InputKind.Guess guess) {
        this(file, guess, null, List.of());
    }

    /** The text to compile. */
    public String text() {
        return imported == null ? file.text() : imported;
    }

    /** Reads the bytes of a script or of ordinary text. The encoding and the kind are worked out unless they are given. */
    public static ScriptFile of(
            String name, String extension, byte[] bytes, @Nullable Encoding encoding, @Nullable InputKind kind)
            throws UserException {
        // No encoding takes more than four bytes for a character, so a file this long need not be decoded.
        if (bytes.length > 4 * Script.MAX_CHARACTERS + 4) {
            throw new UserException(Message.of("files.too-large", name));
        }
        // The header is ASCII, and must be seen first: a Korean or Chinese body is not text in any of our encodings.
        refuseOtherLanguage(name, new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1), kind);
        TextFile file = TextFile.decode(name, bytes, encoding);
        checkLength(name, file.text());
        refuseOtherLanguage(name, file.text(), kind);
        boolean ordinary = kind == null
                ? Notations.targets().stream().noneMatch(own -> own.isDeclaredBy(file.text()))
                : kind.notation().isOrdinaryText();
        Optional<Imported> lines = ordinary ? Imports.read(name, extension, file.text()) : Optional.empty();
        if (lines.isPresent()) {
            return new ScriptFile(
                    file,
                    new InputKind.Guess(InputKind.TEXT, true),
                    Notations.asText(lines.get().lines()),
                    lines.get().remarks());
        }
        InputKind.Guess guess = kind == null ? InputKind.of(file.text(), extension) : new InputKind.Guess(kind, true);
        // ASCII is valid in all of them, and HV-Script's own encoding is Shift-JIS.
        boolean ascii = encoding == null
                && guess.kind().notation().prefersShiftJis()
                && file.encoding() == Encoding.UTF_8
                && IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
        return new ScriptFile(ascii ? TextFile.decode(name, bytes, Encoding.SHIFT_JIS) : file, guess);
    }

    public static void checkLength(String name, String text) throws UserException {
        int length = text.codePointCount(0, text.length());
        if (length > Script.MAX_CHARACTERS) {
            throw new UserException(Message.of("files.too-long", name, String.format(Locale.ROOT, "%,d", length)));
        }
    }

    private static void refuseOtherLanguage(String name, String text, @Nullable InputKind kind) throws UserException {
        Optional<Message> why = Notations.ALL.stream()
                .flatMap(own -> own.refusal(text).stream())
                .findFirst();
        if (why.isPresent() && (kind == null || !kind.notation().isOrdinaryText())) {
            throw new UserException(Message.of("files.about", name, why.get()));
        }
    }
}
