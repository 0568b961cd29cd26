package hvstudio.synth;

import hvstudio.synth.dsp.Block;
import hvstudio.voice.BuiltInVoices;
import hvstudio.voice.Voice;

/** All that the articulator asks of the signal path for one block. Levels are linear, and 1 is あ at V5. */
final class Frame {
    final Posture posture = new Posture();
    /** The phone whose noise is being made. */
    final Phone noise = new Phone();

    Phone speaker = new Phone();
    Voice voice = BuiltInVoices.all().get(0);
    double voicing;
    double aspiration;
    double frication;
    double pitchCents;
    double gainDb;
    /** True between sounds, when only the levels above have meaning. */
    boolean pause;

    void silence() {
        voicing = 0;
        aspiration = 0;
        frication = 0;
        pause = true;
    }

    /** The level for a table's decibels, where -90 and below stand for none at all. */
    static double level(double decibels) {
        return decibels <= -90 ? 0 : Block.gain(decibels);
    }
}
