package hvstudio.files;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Encodes a changed line without ever putting {@code ?} for a character. */
final class LineEncoder {
    private final Encoding encoding;
    private final Map<Integer, Integer> stored = new HashMap<>();
    /** Shift-JIS has two or three codes for some characters; these are the ones that the file already uses. */
    private final Map<Integer, byte[]> codesInFile = new HashMap<>();

    LineEncoder(Encoding encoding, byte[] file) {
        this.encoding = encoding;
        int at = 0;
        while (encoding == Encoding.SHIFT_JIS && at + 1 < file.length) {
            int first = file[at] & 0xFF;
            boolean pair = (first >= 0x81 && first <= 0x9F) || first >= 0xE0;
            int c = pair ? new String(file, at, 2, encoding.charset()).charAt(0) : '\uFFFD';
            if (c != '\uFFFD') {
                codesInFile.putIfAbsent(c, Arrays.copyOfRange(file, at, at + 2));
            }
            at += c != '\uFFFD' ? 2 : 1;
        }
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
