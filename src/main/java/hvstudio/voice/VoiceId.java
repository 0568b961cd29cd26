package hvstudio.voice;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** A voice's slot: K0–K15 are built in, X0–X15 come from a bank. */
public record VoiceId(boolean extended, int number) {
    public static final int SLOTS = 16;
    public static final VoiceId DEFAULT = k(0);

    public VoiceId {
        if (number < 0 || number >= SLOTS) {
            throw new IllegalArgumentException("no voice slot " + number);
        }
    }

    public static VoiceId k(int number) {
        return new VoiceId(false, number);
    }

    public static VoiceId x(int number) {
        return new VoiceId(true, number);
    }

    /** Reads {@code K1} or {@code x03}, in any case and width. */
    public static Optional<VoiceId> parse(String text) {
        String name = Normalizer.normalize(text.strip(), Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        return name.matches("[KX](0?[0-9]|1[0-5])")
                ? Optional.of(new VoiceId(name.charAt(0) == 'X', Integer.parseInt(name.substring(1))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return (extended ? "X" : "K") + number;
    }
}
