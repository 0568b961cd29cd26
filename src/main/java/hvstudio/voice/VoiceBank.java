package hvstudio.voice;

import hvstudio.source.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

    /** The voice in a slot; an empty X slot, or one whose model is missing, speaks as K0. */
    public Voice resolve(VoiceId id) {
        return find(id).filter(voice -> problem(id).isEmpty())
                .orElseGet(() -> BuiltInVoices.all().get(0));
    }

    /** Why a slot speaks as K0. */
    public Optional<Message> problem(VoiceId id) {
        return find(id).isEmpty()
                ? Optional.of(Message.of("script.undefined-voice", id))
                : find(id).map(Voice::model)
                        .filter(model -> model.data() == null)
                        .map(model -> Message.of("script.missing-model", id, model.problem()));
    }

    public boolean hasModels() {
        return extended.stream().anyMatch(voice -> voice.model() != null);
    }

    public List<VoiceId> freeSlots() {
        return IntStream.range(0, VoiceId.SLOTS)
                .mapToObj(VoiceId::x)
                .filter(id -> find(id).isEmpty())
                .toList();
    }

    /** This bank with an X voice added, or replacing the one in its slot. */
    public VoiceBank with(Voice voice) {
        return new VoiceBank(Stream.concat(
                        extended.stream().filter(other -> !other.id().equals(voice.id())), Stream.of(voice))
                .toList());
    }
}
