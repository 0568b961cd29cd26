package hvstudio.voice;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * A voice. {@code values} holds the parameters that differ from neutral.
 *
 * @param prosodicVolume whether the script's volume commands and strength accents apply
 */
public record Voice(
        VoiceId id, String name, Dictionary dictionary, boolean prosodicVolume, Map<Parameter, Double> values) {
    public Voice {
        Map<Parameter, Double> own = new EnumMap<>(Parameter.class);
        values.forEach((parameter, value) -> {
            if (value != parameter.neutral()) {
                own.put(parameter, Math.max(parameter.min(), Math.min(parameter.max(), value)));
            }
        });
        values = Collections.unmodifiableMap(own);
    }

    public double get(Parameter parameter) {
        Double value = values.get(parameter);
        return value == null ? parameter.neutral() : value;
    }

    /** This voice with one parameter changed, held within its range. */
    public Voice with(Parameter parameter, double value) {
        Map<Parameter, Double> changed = new HashMap<>(values);
        changed.put(parameter, value);
        return new Voice(id, name, dictionary, prosodicVolume, changed);
    }

    public Voice with(Dictionary other) {
        return new Voice(id, name, other, prosodicVolume, values);
    }

    public Voice withProsodicVolume(boolean on) {
        return new Voice(id, name, dictionary, on, values);
    }

    /** The same sound in another slot and under another name. */
    public Voice as(VoiceId slot, String newName) {
        return new Voice(slot, newName, dictionary, prosodicVolume, values);
    }
}
