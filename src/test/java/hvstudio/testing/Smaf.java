package hvstudio.testing;

import hvstudio.files.Encoding;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Builds small ringtones. */
public final class Smaf {
    private Smaf() {}

    public static byte[] chunk(String id, byte[]... parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(body::writeBytes);
        return ByteBuffer.allocate(8 + body.size())
                .put(id.getBytes(StandardCharsets.ISO_8859_1))
                .putInt(body.size())
                .put(body.toByteArray())
                .array();
    }

    /** X3: dictionary w, 300 cents up, F2 up 200 cents and down 6 dB, and a waveform that we cannot carry over. */
    public static byte[] voice() {
        byte[] record = new byte[48];
        record[0] = 3;
        record[2] = 1;
        for (int at = 3; at < 21; at += 2) {
            wide(record, at, 8192 + (at == 3 ? 300 : at == 7 ? 200 : 0));
        }
        Arrays.fill(record, 21, 29, (byte) 64);
        record[22] = 58;
        record[29] = 5;
        wide(record, 37, 0x3FFF);
        record[39] = 1;
        return record;
    }

    private static void wide(byte[] record, int at, int value) {
        record[at] = (byte) (value & 0x7F);
        record[at + 1] = (byte) (value >> 7);
    }

    public static byte[] ringtone(String... scripts) {
        byte[][] chunks = IntStream.range(0, scripts.length)
                .mapToObj(i -> chunk("Msc" + (char) i, scripts[i].getBytes(Encoding.SHIFT_JIS.charset())))
                .toArray(byte[][]::new);
        byte[] header = new byte[20];
        header[0] = 2;
        byte[] speech = chunk(
                "Mthv", chunk("Mhvs", new byte[4]), chunk("HVP\0", chunk("HVD\0", voice())), chunk("Mhsc", chunks));
        byte[] file = chunk(
                "MMMD",
                chunk("CNTI", new byte[5]),
                chunk("MTR\6", header, chunk("Mtsq", new byte[9]), speech),
                new byte[2]);
        int crc = 0xFFFF;
        for (int bit = 0; bit < 8 * (file.length - 2); bit++) {
            crc = crc << 1 ^ ((crc >> 15 ^ file[bit / 8] >> (7 - bit % 8)) & 1) * 0x1021;
        }
        return ByteBuffer.wrap(file).putShort(file.length - 2, (short) ~crc).array();
    }
}
