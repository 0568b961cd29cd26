package hvstudio.files.smaf;

import hvstudio.source.Message;
import hvstudio.voice.VoiceBank;
import hvstudio.voice.VoiceId;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Walks the chunks of a SMAF file, down {@code MMMD}, {@code MTR}n and {@code Mthv} to the scripts and voices. */
final class SmafReader {
    private static final int CHUNK_HEADER = 8;

    /** A file numbers its scripts with one byte; more than a few tracks' worth of them is damage. */
    private static final int MOST_SCRIPTS = 1024;

    private final byte[] bytes;
    private final Map<Integer, Ringtone.Entry> scripts = new TreeMap<>();
    private final Set<Message> damage = new LinkedHashSet<>();
    private final Map<VoiceId, VoiceRecord> voices = new LinkedHashMap<>();

    /** {@code start} and {@code end} bound the part of its content that is really there. */
    private record Chunk(String id, int start, int end, boolean whole) {}

    SmafReader(byte[] bytes) {
        this.bytes = bytes;
    }

    static boolean hasSignature(byte[] bytes) {
        return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1).equals("MMMD");
    }

    Ringtone read() {
        Chunk file = bytes.length < CHUNK_HEADER
                ? new Chunk("MMMD", bytes.length, bytes.length, false)
                : chunkAt(0, bytes.length);
        if (!file.whole()) {
            damage.add(Message.of("smaf.cut-off", bytes.length));
        }
        forEach(file.start(), file.end(), "MTR", this::track);
        int summed = file.end() - Checksum.BYTES;
        boolean altered = file.whole()
                && summed >= CHUNK_HEADER
                && ByteBuffer.wrap(bytes).getShort(summed) != Checksum.of(bytes, summed);
        List<VoiceRecord> records = List.copyOf(voices.values());
        return new Ringtone(
                List.copyOf(scripts.values()),
                new VoiceBank(records.stream().map(VoiceRecord::voice).toList()),
                List.copyOf(damage),
                VoiceRecord.losses(records),
                altered);
    }

    private void track(Chunk track) {
        // Format, sequence type and two time bases, then a channel status whose size the format sets.
        int format = track.start() < track.end() ? bytes[track.start()] : 0;
        int header = 4 + (format == 0 ? 2 : format == 3 ? 32 : 16);
        forEach(track.start() + header, track.end(), "Mthv", speech -> {
            forEach(
                    speech.start(),
                    speech.end(),
                    "HVP\0",
                    setup -> forEach(setup.start(), setup.end(), "HVD\0", this::voices));
            forEach(
                    speech.start(),
                    speech.end(),
                    "Mhsc",
                    list -> forEach(list.start(), list.end(), "Msc", this::script));
        });
    }

    private void script(Chunk chunk) {
        int number = chunk.id().charAt(3);
        if (scripts.size() >= MOST_SCRIPTS) {
            damage.add(Message.of("smaf.too-many-scripts", MOST_SCRIPTS));
        } else if (chunk.whole()) {
            while (scripts.containsKey(number)) {
                number++;
            }
            scripts.put(number, new Ringtone.Entry(number, Arrays.copyOfRange(bytes, chunk.start(), chunk.end())));
        } else {
            damage.add(Message.of("smaf.script-cut-off", number));
        }
    }

    private void voices(Chunk chunk) {
        for (int at = chunk.start(); at < chunk.end(); at += VoiceRecord.BYTES) {
            if (at + VoiceRecord.BYTES <= chunk.end() && bytes[at] >= 0 && bytes[at] < VoiceId.SLOTS) {
                voices.put(
                        VoiceId.x(bytes[at]), new VoiceRecord(Arrays.copyOfRange(bytes, at, at + VoiceRecord.BYTES)));
            } else {
                damage.add(Message.of("smaf.voice-damaged"));
            }
        }
    }

    private void forEach(int from, int to, String idStart, Consumer<Chunk> action) {
        int at = from;
        while (to - at >= CHUNK_HEADER) {
            Chunk chunk = chunkAt(at, to);
            if (chunk.id().startsWith(idStart)) {
                action.accept(chunk);
            }
            if (!chunk.whole() && damage.isEmpty()) {
                damage.add(Message.of("smaf.bad-size", at));
            }
            at = chunk.end();
        }
        if (to - at > Checksum.BYTES && damage.isEmpty()) {
            damage.add(Message.of("smaf.bad-size", at));
        }
    }

    private Chunk chunkAt(int at, int limit) {
        long end = at
                + CHUNK_HEADER
                + Integer.toUnsignedLong(ByteBuffer.wrap(bytes, at + 4, 4).getInt());
        return new Chunk(
                new String(bytes, at, 4, StandardCharsets.ISO_8859_1),
                at + CHUNK_HEADER,
                (int) Math.min(end, limit),
                end <= limit);
    }
}
