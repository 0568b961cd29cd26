package hvstudio.notation;

import hvstudio.reading.UserDictionary;
import hvstudio.voice.VoiceId;
import java.util.Map;
import java.util.Optional;

/**
 * What only ordinary text is read with.
 *
 * @param voices the voices of some speakers, which overrule the text's own cast
 * @param dialogue whether lines start with speakers' names; empty leaves it to the text
 */
public record TextOptions(UserDictionary dictionary, Map<String, VoiceId> voices, Optional<Boolean> dialogue) {
    public static final TextOptions DEFAULT = new TextOptions(UserDictionary.EMPTY, Map.of(), Optional.empty());

    public TextOptions withDictionary(UserDictionary other) {
        return new TextOptions(other, voices, dialogue);
    }
}
