package hvstudio.notation;

import hvstudio.phonology.Mora;
import java.util.List;

/**
 * A note of a melody, in no notation. Notes are in order and do not overlap; a gap between two is a rest.
 *
 * @param key as MIDI numbers it, where 60 is middle C
 * @param morae what is sung; none to go on with the vowel before
 * @param startsPhrase whether the lyrics begin a new line here
 */
public record SungNote(double startMs, double endMs, int key, List<Mora> morae, boolean startsPhrase) {
    /** How many keys a voice can sing. */
    public static final int RANGE = 36;

    /** The step of 20 ms that a time is written at. */
    public static long steps(double ms) {
        return Math.round(ms / 20);
    }

    public SungNote moved(int semitones) {
        return new SungNote(startMs, endMs, key + semitones, morae, startsPhrase);
    }
}
