package hvstudio.voice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The voices a script can use: K0–K15, and the X voices given here in slot order. */
public record VoiceBank(List<Voice> extended) {
    public static final VoiceBank EMPTY = new VoiceBank(List.of());

    public VoiceBank {
        extended = extended.stream()
                .sorted(Comparator.comparingInt(voice -> voice.id().number()))
                .toList();
    }

    /** The K voices and then the X voices. */
    public List<Voice> all() {
        return Stream.concat(BuiltInVoices.all().stream(), extended.stream()).toList();
    }

    public Optional<Voice> find(VoiceId id) {
        return id.extended()
                ? extended.stream().filter(voice -> voice.id().equals(id)).findFirst()
                : Optional.of(BuiltInVoices.all().get(id.number()));
    }

    /** The voice in a slot; an empty X slot speaks as K0. */
    public Voice resolve(VoiceId id) {
        return find(id).orElseGet(() -> BuiltInVoices.all().get(0));
    }

    /** This bank with an X voice added, or replacing the one in its slot. */
    public VoiceBank with(Voice voice) {
        return new VoiceBank(Stream.concat(
                        extended.stream().filter(other -> !other.id().equals(voice.id())), Stream.of(voice))
                .toList());
    }
}
