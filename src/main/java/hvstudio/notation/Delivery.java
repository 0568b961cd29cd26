package hvstudio.notation;

import hvstudio.voice.VoiceId;

/**
 * How some accent phrases are spoken.
 *
 * @param speedPercent on top of the speed of the whole script
 * @param flat whether without accents or intonation
 */
public record Delivery(VoiceId voice, int speedPercent, int pitchCents, double volumeDb, boolean flat) {
    public static final int MOST_CENTS = 1200;

    public static Delivery of(CompileOptions options) {
        return new Delivery(options.voice(), 100, 0, 0, options.flat());
    }
}
