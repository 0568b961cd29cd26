package hvstudio.voice;

import hvstudio.source.Message;
import hvstudio.voice.hts.HtsVoice;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The trained model that gives a voice its timbre.
 *
 * @param file as the bank names it
 * @param data null until it has been loaded, or if it could not be
 * @param problem why it could not be
 */
public record Model(String file, @Nullable HtsVoice data, Message problem) {
    /** The parameters that act on a voice with a model. */
    public static final Set<Parameter> PARAMETERS = Set.of(
            Parameter.PITCH_SHIFT,
            Parameter.FIXED_PITCH,
            Parameter.BREATH,
            Parameter.BRIGHTNESS,
            Parameter.TRACT_LENGTH,
            Parameter.LEVEL);

    public static Model named(String file) {
        return new Model(file, null, Message.of("voice.hts.missing", file));
    }

    public Model loaded(HtsVoice voice) {
        return new Model(file, voice, problem);
    }
}
