package hvstudio.notation;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Boundary;
import hvstudio.phonology.Passage;
import hvstudio.phonology.Sentence;
import hvstudio.prosody.Intonation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Passage with what it cannot hold: who speaks, how, and the pauses that the author has set. */
public record Performance(List<List<Part>> lines) {
    public sealed interface Part {}

    /** The text that the breaths after it say. */
    public record Caption(String text) implements Part {}

    /** One breath, with a delivery for each mora. {@code pauseMs} replaces the pause that its last boundary would give. */
    public record Speech(List<AccentPhrase> phrases, List<Delivery> deliveries, OptionalInt pauseMs) implements Part {}

    public record Pause(int lengthMs) implements Part {}

    /** The pause of a boundary that follows another, or starts a line. */
    public record Rest(Boundary kind) implements Part {}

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

    /** Gathers phrases and pauses in the order in which a script has them. */
    public static final class Builder {
        private final Delivery delivery;
        private final List<List<Part>> lines = new ArrayList<>();
        private final List<Part> line = new ArrayList<>();
        private final List<AccentPhrase> breath = new ArrayList<>();
        /** The pause that the last breath ends with, until it has been added. */
        private @Nullable Boundary owed;

        public Builder(Delivery delivery) {
            this.delivery = delivery;
        }

        public void add(AccentPhrase phrase) {
            breath.add(phrase);
            if (phrase.boundary().pauses()) {
                endBreath();
                owed = phrase.boundary();
            }
        }

        /** Takes every pause, the one that a phrase ends with too. */
        public void pause(Boundary kind) {
            if (kind == owed) {
                owed = null;
            } else {
                line.add(new Rest(kind));
            }
        }

        public void endLine() {
            endBreath();
            lines.add(List.copyOf(line));
            line.clear();
            owed = null;
        }

        public Performance build() {
            return new Performance(List.copyOf(lines));
        }

        private void endBreath() {
            parts(new Sentence("", List.copyOf(breath)), delivery)
                    .filter(Speech.class::isInstance)
                    .forEach(line::add);
            breath.clear();
        }
    }

    /** The phrases alone. */
    public Passage passage() {
        return new Passage(lines.stream()
                .map(line -> line.stream()
                        .flatMap(part -> part instanceof Speech speech ? speech.phrases().stream() : Stream.empty())
                        .toList())
                .map(phrases -> phrases.isEmpty() ? List.<Sentence>of() : List.of(new Sentence("", phrases)))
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
