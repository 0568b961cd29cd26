package hvstudio.notation;

import hvstudio.voice.VoiceBank;
import hvstudio.voice.VoiceId;

/**
 * What a script is spoken with, apart from its text.
 *
 * @param voice the voice in force at the start
 * @param speedPercent 200 halves every length
 * @param flat whether to speak without accents or intonation
 */
public record CompileOptions(
        VoiceId voice, VoiceBank bank, int speedPercent, boolean flat, TextOptions text, Strictness strictness) {
    public static final int MIN_SPEED_PERCENT = 25;
    public static final int MAX_SPEED_PERCENT = 400;
    public static final CompileOptions DEFAULT = new CompileOptions(VoiceId.DEFAULT, VoiceBank.EMPTY, 100, false);

    public CompileOptions {
        if (speedPercent < MIN_SPEED_PERCENT || speedPercent > MAX_SPEED_PERCENT) {
            throw new IllegalArgumentException("speed out of range: " + speedPercent);
        }
    }

    public CompileOptions(VoiceId voice, VoiceBank bank, int speedPercent, boolean flat) {
        this(voice, bank, speedPercent, flat, TextOptions.DEFAULT);
    }

    public CompileOptions(VoiceId voice, VoiceBank bank, int speedPercent, boolean flat, TextOptions text) {
        this(voice, bank, speedPercent, flat, text, Strictness.LENIENT);
    }

    public CompileOptions withStrictness(Strictness other) {
        return new CompileOptions(voice, bank, speedPercent, flat, text, other);
    }

    public CompileOptions withText(TextOptions other) {
        return new CompileOptions(voice, bank, speedPercent, flat, other, strictness);
    }

    public CompileOptions withVoice(VoiceId other) {
        return new CompileOptions(other, bank, speedPercent, flat, text, strictness);
    }

    public CompileOptions withBank(VoiceBank other) {
        return new CompileOptions(voice, other, speedPercent, flat, text, strictness);
    }

    public CompileOptions withSpeed(int percent) {
        return new CompileOptions(voice, bank, percent, flat, text, strictness);
    }

    public CompileOptions withFlat(boolean on) {
        return new CompileOptions(voice, bank, speedPercent, on, text, strictness);
    }

    /** A length at this speed. */
    public int micros(double lengthMs) {
        return (int) Math.round(lengthMs * 100_000 / speedPercent);
    }
}
