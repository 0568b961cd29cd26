package hvstudio.notation;

import hvstudio.phonology.AccentPhrase;
import hvstudio.phonology.Devoicing;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Phrase;
import hvstudio.phonology.Rime;
import hvstudio.prosody.Curve;
import hvstudio.prosody.Intonation;
import hvstudio.source.Range;
import hvstudio.voice.Voice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Accent phrases with no pause between them, as they are spoken. */
public final class Breath {
    private static final Curve LEVEL = Curve.constant(ScoreWriter.NORMAL_DB);

    private final List<AccentPhrase> spoken;
    private final List<Mora> written;
    private final List<Mora> morae;
    private final List<Phrase> places;

    private final Map<Boolean, Intonation> byFlatness = new HashMap<>();

    public Breath(List<AccentPhrase> phrases) {
        spoken = Devoicing.inBreath(phrases);
        places = Phrase.ofMorae(spoken);
        written = spoken.stream().flatMap(phrase -> phrase.morae().stream()).toList();
        morae = Morae.sounding(written);
    }

    /** が is nasal inside a phrase, from some mora on. */
    public static AccentPhrase withNasals(AccentPhrase phrase, int from) {
        List<Mora> morae = new ArrayList<>(phrase.morae());
        for (int i = Math.max(1, from); i < morae.size(); i++) {
            if (!morae.get(i).literal() && morae.get(i - 1).rime() != Rime.GEMINATE) {
                morae.set(i, morae.get(i).nasalised());
            }
        }
        return phrase.withMorae(morae);
    }

    public int size() {
        return morae.size();
    }

    /** Adds one mora to a Score, in a voice that need not be the delivery's own. */
    public void write(int index, Range source, Delivery delivery, Voice voice, ScoreWriter writer) {
        Intonation intonation = byFlatness.computeIfAbsent(delivery.flat(), flat -> new Intonation(spoken, flat));
        double fadeDb = intonation.fadeDb(index);
        Curve gain = fadeDb == 0 ? LEVEL : Curve.through(0, ScoreWriter.NORMAL_DB, 1, ScoreWriter.NORMAL_DB - fadeDb);
        writer.enter(places.get(index));
        writer.sound(
                source,
                intonation.lengthMs(index) * 100.0 / delivery.speedPercent(),
                morae.get(index),
                written.get(index).rime() == Rime.LONG,
                voice,
                intonation.contour(index, voice).moved(Intonation.centreCents(voice) + delivery.pitchCents()),
                gain.moved(delivery.volumeDb()));
    }
}
