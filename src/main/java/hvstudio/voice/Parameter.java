package hvstudio.voice;

import hvstudio.source.Message;
import java.util.Locale;

/** The numbers that make a voice. Banks, the designer and the voice list are all driven by this table. */
public enum Parameter {
    PITCH_SHIFT("pitch-shift", Group.PITCH, "cents", -2400, 2400, 0),
    /** Zero leaves the pitch to the script. */
    FIXED_PITCH("fixed-pitch", Group.PITCH, "Hz", 0, 1000, 0);

    /** Parameters that belong together on screen. */
    public enum Group {
        PITCH,
        SOURCE,
        TRACT,
        FORMANTS,
        EFFECTS;

        public Message label() {
            return Message.of("voice.group." + name().toLowerCase(Locale.ROOT));
        }
    }

    private final String key;
    private final Group group;
    private final String unit;
    private final double min;
    private final double max;
    private final double neutral;

    Parameter(String key, Group group, String unit, double min, double max, double neutral) {
        this.key = key;
        this.group = group;
        this.unit = unit;
        this.min = min;
        this.max = max;
        this.neutral = neutral;
    }

    /** The name in a bank file. */
    public String key() {
        return key;
    }

    public Message label() {
        return Message.of("voice.parameter." + key);
    }

    public Group group() {
        return group;
    }

    public String unit() {
        return unit;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** The value in a voice that does not set this parameter. */
    public double neutral() {
        return neutral;
    }
}
