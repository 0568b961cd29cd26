package hvstudio.notation;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Passage;
import hvstudio.phonology.Sentence;
import hvstudio.prosody.Intonation;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A Passage with what it cannot hold: who speaks, how, and the pauses that the author has set. */
public record Performance(List<List<Part>> lines) {
    public sealed interface Part {}

    /** The text that the breaths after it say. */
    public record Caption(String text) implements Part {}

    /** One breath, with a delivery for each mora. {@code pauseMs} replaces the pause that its last boundary would give. */
    public record Speech(List<AccentPhrase> phrases, List<Delivery> deliveries, OptionalInt pauseMs) implements Part {}

    public record Pause(int lengthMs) implements Part {}

    /** Silence until a time, if that has not passed. */
    public record Cue(long atMs) implements Part {}

    /** A passage spoken in one way throughout. */
    public static Performance of(Passage passage, Delivery delivery) {
        return new Performance(passage.lines().stream()
                .map(line -> line.stream()
                        .flatMap(sentence -> parts(sentence, delivery))
                        .toList())
                .toList());
    }

    private static Stream<Part> parts(Sentence sentence, Delivery delivery) {
        return Stream.concat(
                Stream.of(new Caption(sentence.original())),
                Intonation.breaths(sentence.phrases()).stream()
                        .map(breath -> new Speech(
                                breath,
                                Collections.nCopies(
                                        breath.stream()
                                                .mapToInt(
                                                        phrase -> phrase.morae().size())
                                                .sum(),
                                        delivery),
                                OptionalInt.empty())));
    }
}
