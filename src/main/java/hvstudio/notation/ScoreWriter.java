package hvstudio.notation;

import hvstudio.phonology.Mora;
import hvstudio.phonology.Phrase;
import hvstudio.prosody.Curve;
import hvstudio.prosody.Item;
import hvstudio.prosody.Pitch;
import hvstudio.prosody.Score;
import hvstudio.source.Range;
import hvstudio.voice.Parameter;
import hvstudio.voice.Voice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lays items end to end, applying what is common to all notations: the speed, and each voice's hold on pitch and volume. */
public final class ScoreWriter {
    private static final double LOWEST_CENTS = Pitch.cents(20);
    private static final double HIGHEST_CENTS = Pitch.cents(4000);
    private static final double SOFTEST_DB = -120;
    private static final double LOUDEST_DB = 24;
    private static final int SHORTEST_MICROS = 20_000;
    private static final int SHARED_CURVES = 20_000;
    /** HV-Script's V4. */
    public static final double NORMAL_DB = -6;

    private final CompileOptions options;
    private final List<Item> items = new ArrayList<>();
    /** Scripts repeat a few curves many times over, and sharing them keeps a long Score small. */
    private final Map<Curve, Curve> curves = new HashMap<>();

    private long nowMicros;
    private Phrase phrase = Phrase.NONE;

    public ScoreWriter(CompileOptions options) {
        this.options = options;
    }

    /** The length that an item of so many milliseconds takes at the chosen speed. */
    public int micros(double lengthMs) {
        return Math.max(SHORTEST_MICROS, options.micros(lengthMs));
    }

    /** Makes the sounds that follow belong to a phrase. */
    public void enter(Phrase own) {
        phrase = own;
    }

    /**
     * Adds a sound. {@code pitch} is in cents before the voice's shift, and {@code gain} in decibels.
     */
    public void sound(Range source, double lengthMs, Mora mora, boolean held, Voice voice, Curve pitch, Curve gain) {
        double fixedHz = voice.get(Parameter.FIXED_PITCH);
        Curve heard = fixedHz > 0
                ? Curve.constant(Pitch.cents(fixedHz)).moved(0, LOWEST_CENTS, HIGHEST_CENTS)
                : pitch.moved(voice.get(Parameter.PITCH_SHIFT), LOWEST_CENTS, HIGHEST_CENTS);
        Curve level = voice.prosodicVolume() ? gain.moved(0, SOFTEST_DB, LOUDEST_DB) : Curve.constant(NORMAL_DB);
        add(new Item.Sound(source, nowMicros, micros(lengthMs), mora, held, voice, share(heard), share(level), phrase));
    }

    public void silence(Range source, double lengthMs, boolean endsClause) {
        add(new Item.Silence(source, nowMicros, micros(lengthMs), endsClause));
    }

    public void event(Range source, int number) {
        add(new Item.Event(source, nowMicros, number));
    }

    private void add(Item item) {
        items.add(item);
        nowMicros = item.endMicros();
    }

    private Curve share(Curve curve) {
        if (curves.size() >= SHARED_CURVES) {
            curves.clear();
        }
        return curves.computeIfAbsent(curve, Function.identity());
    }

    public Score score() {
        return new Score(items);
    }
}
