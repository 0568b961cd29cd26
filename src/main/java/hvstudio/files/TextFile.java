package hvstudio.files;

import hvstudio.source.LineIndex;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A text as it was read from a file. Its {@link #text()} has LF line ends, and {@link #encode} gives back the very
 * bytes of whatever has not been changed: line ends, byte-order mark, and characters that have several codes.
 */
public final class TextFile {
    /** Text has next to no control characters or bytes that decode to nothing; beyond this share it is not text. */
    private static final double MOST_NOISE = 0.1;

    private final byte[] bytes;
    /** Null if the file holds something that this text was never read from. */
    private final byte @Nullable [] onDisk;

    private final Encoding encoding;
    private final List<Encoding> rivals;
    private final int bodyStart;
    private final String text;
    private final String lineEnd;
    private @Nullable String fingerprint;

    /** One line as it stands in the file: {@code bytes[start..end]} and then its line end, up to {@code next}. */
    private record StoredLine(String text, int start, int end, int next) {}

    private TextFile(
            byte[] bytes, byte @Nullable [] onDisk, Encoding encoding, List<Encoding> rivals, String usualLineEnd) {
        this.onDisk = onDisk;
        this.bytes = bytes;
        this.encoding = encoding;
        this.rivals = rivals;
        bodyStart = encoding.marks(bytes) ? encoding.mark().length : 0;
        String written = new String(bytes, bodyStart, bytes.length - bodyStart, encoding.charset());
        Matcher firstEnd = Pattern.compile("\r\n|\r|\n").matcher(written);
        lineEnd = firstEnd.find() ? firstEnd.group() : usualLineEnd;
        text = written.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** A file that is yet to be written. */
    public static TextFile blank(Encoding encoding) {
        return new TextFile(encoding.isWide() ? encoding.mark() : new byte[0], new byte[0], encoding, List.of(), "\n");
    }

    /** An empty file with some line ends, to take the place of one whose bytes are given if they are known. */
    public static TextFile replacing(byte @Nullable [] onDisk, Encoding encoding, String lineEnd) {
        return new TextFile(blank(encoding).bytes, onDisk, encoding, List.of(), lineEnd);
    }

    /** Decodes a file's bytes, in the encoding given or the likeliest. A byte-order mark always decides. */
    public static TextFile decode(String name, byte[] bytes, @Nullable Encoding chosen) throws UserException {
        boolean marked = Arrays.stream(Encoding.values()).anyMatch(encoding -> encoding.marks(bytes));
        EncodingGuess guess = chosen == null || marked ? EncodingGuess.of(bytes) : new EncodingGuess(chosen, List.of());
        TextFile file = new TextFile(bytes, bytes, guess.best(), guess.rivals(), "\n");
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00FF\u00FE\0\0") || start.equals("\0\0\u00FE\u00FF")) {
            throw new UserException(Message.of("files.utf-32", name));
        }
        long noise = file.text
                .chars()
                .filter(c ->
                        c == '\uFFFD' || EncodingGuess.isControl(c) || Character.getType(c) == Character.PRIVATE_USE)
                .count();
        boolean unlikely = chosen == null
                && !marked
                && file.encoding.isWide()
                && file.text
                                .chars()
                                .filter(c -> (c < 0x80 && c > 0) || (c >= 0x3000 && c < 0x3100) || c > 0xFF00)
                                .count()
                        < file.text.length() / 8.0;
        if (unlikely || (noise > 1 && noise > MOST_NOISE * file.text.length()) || file.text.contains("\0\0")) {
            throw new UserException(
                    chosen == null
                            ? Message.of("files.binary", name)
                            : Message.of("files.wrong-encoding", name, chosen));
        }
        return file;
    }

    /** An empty file in UTF-8 that starts with a byte-order mark. */
    public static TextFile blankWithMark() {
        return new TextFile(Encoding.UTF_8.mark(), new byte[0], Encoding.UTF_8, List.of(), "\n");
    }

    public String text() {
        return text;
    }

    public Encoding encoding() {
        return encoding;
    }

    /** Other encodings in which the file reads about as well. */
    public List<Encoding> rivals() {
        return rivals;
    }

    /** Whether these are the bytes that were read, before any change of encoding. */
    public boolean cameFrom(byte[] other) {
        return Arrays.equals(onDisk, other);
    }

    /** A digest by which the bytes that were read can be known again; empty if there were none. */
    public String fingerprint() {
        if (fingerprint == null) {
            fingerprint = onDisk == null ? "" : fingerprint(onDisk);
        }
        return fingerprint;
    }

    public static String fingerprint(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** What ends a new line. */
    public String lineEnd() {
        return lineEnd;
    }

    /** This file once some bytes of its own encoding have been saved to it. */
    public TextFile rewritten(byte[] saved) {
        return new TextFile(saved, saved, encoding, List.of(), lineEnd);
    }

    /** What a person should know about how the file was read. */
    public List<Message> notices() {
        List<Message> notices = new ArrayList<>();
        if (!rivals.isEmpty()) {
            notices.add(Message.of("files.ambiguous-encoding", encoding, rivals.get(0)));
        }
        int damage = text.indexOf('\uFFFD');
        if (damage >= 0) {
            notices.add(Message.of("files.damaged", new LineIndex(text).lineOf(damage) + 1, encoding));
        }
        return notices;
    }

    /** An empty file with this one's line ends and another encoding. */
    public TextFile convertedTo(Encoding other) {
        return replacing(onDisk, other, lineEnd);
    }

    /** The bytes for a text with LF line ends. */
    public byte[] encode(String edited) throws UnencodableException {
        List<StoredLine> stored = storedLines();
        String[] lines = edited.split("\n", -1);
        StoredLine[] same = match(stored, lines);
        LineEncoder encoder = new LineEncoder(encoding, bytes);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, bodyStart);
        int offset = 0;
        for (int i = 0; i < lines.length; i++) {
            StoredLine old = same[i];
            if (old != null && old.text().equals(lines[i])) {
                out.write(bytes, old.start(), old.end() - old.start());
            } else {
                out.writeBytes(encoder.encode(lines[i], offset));
            }
            if (i + 1 < lines.length && old != null && old.next() > old.end()) {
                out.write(bytes, old.end(), old.next() - old.end());
            } else if (i + 1 < lines.length) {
                out.writeBytes(lineEnd.getBytes(encoding.charset()));
            }
            offset += lines[i].length() + 1;
        }
        return out.toByteArray();
    }

    /** For each line, the stored one that it is or most likely was. */
    private static @Nullable StoredLine[] match(List<StoredLine> stored, String[] lines) {
        @Nullable StoredLine[] same = new StoredLine[lines.length];
        int most = Math.min(stored.size(), lines.length);
        int head = 0;
        for (; head < most && stored.get(head).text().equals(lines[head]); head++) {
            same[head] = stored.get(head);
        }
        int tail = 1;
        for (;
                tail <= most - head && stored.get(stored.size() - tail).text().equals(lines[lines.length - tail]);
                tail++) {
            same[lines.length - tail] = stored.get(stored.size() - tail);
        }
        Map<String, Deque<StoredLine>> middle = stored.subList(head, stored.size() - tail + 1).stream()
                .collect(Collectors.groupingBy(StoredLine::text, Collectors.toCollection(ArrayDeque::new)));
        for (int i = head; i <= lines.length - tail; i++) {
            StoredLine moved = middle.getOrDefault(lines[i], new ArrayDeque<>()).poll();
            same[i] = moved == null && i <= stored.size() - tail ? stored.get(i) : moved;
        }
        return same;
    }

    /** CR and LF are never part of another character in these encodings, so the bytes can be cut at them. */
    private List<StoredLine> storedLines() {
        int unit = encoding.isWide() ? 2 : 1;
        List<StoredLine> lines = new ArrayList<>();
        int start = bodyStart;
        int at = start;
        while (at < bytes.length) {
            int c = unitAt(at);
            int next = at + (c == '\r' && unitAt(at + unit) == '\n' ? 2 * unit : unit);
            if (c == '\r' || c == '\n') {
                lines.add(stored(start, at, next));
                start = next;
            }
            at = next;
        }
        lines.add(stored(start, bytes.length, bytes.length));
        return lines;
    }

    private StoredLine stored(int start, int end, int next) {
        return new StoredLine(new String(bytes, start, end - start, encoding.charset()), start, end, next);
    }

    private int unitAt(int at) {
        if (at + (encoding.isWide() ? 1 : 0) >= bytes.length) {
            return -1;
        }
        return switch (encoding) {
            case UTF_16LE -> (bytes[at] & 0xFF) | bytes[at + 1] << 8;
            case UTF_16BE -> (bytes[at + 1] & 0xFF) | bytes[at] << 8;
            default -> bytes[at];
        };
    }
}
