package hvstudio.files;

import hvstudio.source.Repertoire;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The character encodings that Japanese text is saved in, likeliest first. */
public enum Encoding {
    UTF_8("UTF-8", "UTF-8", 0xEF, 0xBB, 0xBF),
    SHIFT_JIS("Shift-JIS", "windows-31j"),
    /** With the rows that Windows adds, in either of the two places where they are found. */
    EUC_JP("EUC-JP", "x-eucJP-Open"),
    UTF_16LE("UTF-16LE", "UTF-16LE", 0xFF, 0xFE),
    UTF_16BE("UTF-16BE", "UTF-16BE", 0xFE, 0xFF),
    ISO_2022_JP("ISO-2022-JP", "x-windows-iso2022jp");

    private final String title;
    private final String charsetName;
    private final String mark;

    Encoding(String title, String charsetName, int... mark) {
        this.title = title;
        this.charsetName = charsetName;
        this.mark = new String(mark, 0, mark.length);
    }

    /** The encoding with a name, in any of its usual spellings. */
    public static Optional<Encoding> named(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
            case "utf8" -> Optional.of(UTF_8);
            case "shiftjis", "sjis", "cp932", "ms932", "windows31j" -> Optional.of(SHIFT_JIS);
            case "eucjp" -> Optional.of(EUC_JP);
            case "utf16le", "utf16" -> Optional.of(UTF_16LE);
            case "utf16be" -> Optional.of(UTF_16BE);
            case "iso2022jp", "jis" -> Optional.of(ISO_2022_JP);
            default -> Optional.empty();
        };
    }

    public Charset charset() {
        return Charset.forName(charsetName);
    }

    /** The byte-order mark; empty for an encoding that has none. */
    byte[] mark() {
        return mark.getBytes(StandardCharsets.ISO_8859_1);
    }

    boolean marks(byte[] bytes) {
        return !mark.isEmpty()
                && bytes.length >= mark.length()
                && Arrays.equals(bytes, 0, mark.length(), mark(), 0, mark.length());
    }

    public boolean isWide() {
        return this == UTF_16LE || this == UTF_16BE;
    }

    /** The character that is saved for one: itself or its twin; -1 if the encoding has neither. */
    int storedAs(int c) {
        return Repertoire.storedAs(c, charset());
    }

    public boolean canStore(int c) {
        return storedAs(c) >= 0;
    }

    @Override
    public String toString() {
        return title;
    }
}
