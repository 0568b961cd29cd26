package hvstudio.prosody;

import hvstudio.phonology.Mora;
import hvstudio.phonology.Phrase;
import hvstudio.source.Range;
import hvstudio.voice.Voice;

/** One entry of a Score. Times are whole microseconds, so lengths add up exactly. */
public sealed interface Item {
    Range source();

    long startMicros();

    int lengthMicros();

    default long endMicros() {
        return startMicros() + lengthMicros();
    }

    /**
     * A mora, a geminate (っ) or a held sound.
     *
     * @param mora what is said; for a held sound, a mora with no consonant and the rime being held, never LONG
     * @param held true for ー and ～, which carry on the sound before them with no new onset
     * @param pitch cents above C0 ({@link Pitch}), with the voice's pitch shift or fixed pitch already applied
     * @param gain decibels, where 0 is HV-Script's V5
     */
    record Sound(
            Range source,
            long startMicros,
            int lengthMicros,
            Mora mora,
            boolean held,
            Voice voice,
            Curve pitch,
            Curve gain,
            Phrase phrase)
            implements Item {
        public Sound(
                Range source,
                long startMicros,
                int lengthMicros,
                Mora mora,
                boolean held,
                Voice voice,
                Curve pitch,
                Curve gain) {
            this(source, startMicros, lengthMicros, mora, held, voice, pitch, gain, Phrase.NONE);
        }
    }

    /** A pause; {@code endsClause} tells a clause mark from a space. */
    record Silence(Range source, long startMicros, int lengthMicros, boolean endsClause) implements Item {}

    /** User event U0–U9, which takes no time. */
    record Event(Range source, long startMicros, int number) implements Item {
        @Override
        public int lengthMicros() {
            return 0;
        }
    }
}
