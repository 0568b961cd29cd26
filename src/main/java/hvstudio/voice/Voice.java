package hvstudio.voice;

import hvstudio.voice.hts.HtsVoice;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A voice. {@code values} holds the parameters that differ from neutral.
 *
 * @param prosodicVolume whether the script's volume commands and strength accents apply
 * @param model null for a voice of the formant synthesizer
 */
public record Voice(
        VoiceId id,
        String name,
        Dictionary dictionary,
        boolean prosodicVolume,
        Map<Parameter, Double> values,
        @Nullable Model model) {
    public Voice {
        Map<Parameter, Double> own = new EnumMap<>(Parameter.class);
        values.forEach((parameter, value) -> {
            if (value != parameter.neutral() && (model == null || Model.PARAMETERS.contains(parameter))) {
                own.put(parameter, Math.max(parameter.min(), Math.min(parameter.max(), value)));
            }
        });
        values = Collections.unmodifiableMap(own);
    }

    public Voice(
            VoiceId id, String name, Dictionary dictionary, boolean prosodicVolume, Map<Parameter, Double> values) {
        this(id, name, dictionary, prosodicVolume, values, null);
    }

    /** A loaded model as it is. Its dictionary only says in which octave it sings. */
    public static Voice of(VoiceId slot, String name, Model model) {
        boolean low = Objects.requireNonNull(model.data()).naturalHz() < 185;
        return new Voice(slot, name, low ? Dictionary.MALE : Dictionary.FEMALE, true, Map.of(), model);
    }

    /** The model that speaks, if this voice has one and it is loaded. */
    public @Nullable HtsVoice trained() {
        return model == null ? null : model.data();
    }

    public Voice withModel(@Nullable Model other) {
        return new Voice(id, name, dictionary, prosodicVolume, values, other);
    }

    public double get(Parameter parameter) {
        Double value = values.get(parameter);
        return value == null ? parameter.neutral() : value;
    }

    /** This voice with one parameter changed, held within its range. */
    public Voice with(Parameter parameter, double value) {
        Map<Parameter, Double> changed = new HashMap<>(values);
        changed.put(parameter, value);
        return new Voice(id, name, dictionary, prosodicVolume, changed, model);
    }

    public Voice with(Dictionary other) {
        return new Voice(id, name, other, prosodicVolume, values, model);
    }

    public Voice withProsodicVolume(boolean on) {
        return new Voice(id, name, dictionary, on, values, model);
    }

    /** The same sound in another slot and under another name. */
    public Voice as(VoiceId slot, String newName) {
        return new Voice(slot, newName, dictionary, prosodicVolume, values, model);
    }
}
