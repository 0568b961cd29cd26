package hvstudio.files;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Encodes a changed line without ever putting {@code ?} for a character. */
final class LineEncoder {
    private final Encoding encoding;
    private final Map<Integer, Integer> stored = new HashMap<>();
    /** Shift-JIS and EUC-JP have two or three codes for some characters; these are the ones that the file already uses. */
    private final Map<Integer, byte[]> codesInFile = new HashMap<>();

    LineEncoder(Encoding encoding, byte[] file) {
        this.encoding = encoding;
        int at = 0;
        while ((encoding == Encoding.SHIFT_JIS || encoding == Encoding.EUC_JP) && at + 1 < file.length) {
            int length = Math.min(codeLength(file[at] & 0xFF), file.length - at);
            int c = length > 1 ? new String(file, at, length, encoding.charset()).charAt(0) : '\uFFFD';
            if (c != '\uFFFD') {
                codesInFile.putIfAbsent(c, Arrays.copyOfRange(file, at, at + length));
            }
            at += c != '\uFFFD' ? length : 1;
        }
    }

    private int codeLength(int first) {
        if (encoding == Encoding.SHIFT_JIS) {
            return (first >= 0x81 && first <= 0x9F) || first >= 0xE0 ? 2 : 1;
        }
        return first == 0x8F ? 3 : first >= 0x8E ? 2 : 1;
    }

    /** The bytes of a line that starts at an offset of its text. */
    byte[] encode(String line, int offset) throws UnencodableException {
        StringBuilder storable = new StringBuilder();
        for (int at = 0; at < line.length(); at += Character.charCount(line.codePointAt(at))) {
            int c = line.codePointAt(at);
            int saved = stored.computeIfAbsent(c, encoding::storedAs);
            if (saved < 0) {
                throw new UnencodableException(Character.toString(c), offset + at, encoding);
            }
            storable.appendCodePoint(saved);
        }
        if (codesInFile.isEmpty()) {
            return storable.toString().getBytes(encoding.charset());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        storable.codePoints()
                .forEach(c -> out.writeBytes(codesInFile.computeIfAbsent(
                        c, own -> Character.toString(own).getBytes(encoding.charset()))));
        return out.toByteArray();
    }
}
