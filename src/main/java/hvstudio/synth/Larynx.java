package hvstudio.synth;

import hvstudio.synth.dsp.Biquad;
import hvstudio.synth.dsp.Block;
import hvstudio.synth.dsp.Noise;
import hvstudio.voice.Parameter;
import java.util.Arrays;

/**
 * The sources at the glottis. Pulses are shaped into the derivative of a glottal flow by a glottal formant and a
 * spectral tilt, after Doval, d'Alessandro and Henrich's causal-anticausal linear model; breath and aspiration are
 * added to them.
 */
final class Larynx {
    private static final double BREATH_COSINE = Block.cosine(3000);

    private final GlottalPulses pulses = new GlottalPulses();
    private final Biquad flow = new Biquad();
    private final Noise noise = new Noise(2);
    private final double[] probeCosine = {BREATH_COSINE};
    private final double[] probePower = new double[1];
    private double muffle;
    private double lastMuffle;
    private double lastPulseGain;
    private double hissMuffle;
    private double muffled;
    private double hiss;
    private double lastNoise;
    private double voicing;
    private double breath;
    private double aspiration;

    void clear() {
        hiss = 0;
        lastNoise = 0;
        muffled = 0;
        lastMuffle = 0;
    }

    private void restart() {
        pulses.restart();
        flow.clear();
        muffled = 0;
    }

    void tune(double hz, double phoneMuffle, Timbre timbre) {
        double formantHz = Math.min(
                3000,
                hz
                        * timbre.speaker.get(Trait.GLOTTAL)
                        * (1 + timbre.share(Parameter.CREAK))
                        * timbre.share(Parameter.TENSION));
        double radius = Block.radius(Math.min(3000, formantHz * timbre.speaker.get(Trait.GLOTTAL_WIDTH)));
        flow.set(1, -1, 0, 2 * radius * Block.cosine(formantHz), -radius * radius);
        // Brightness moves the tilt's pole towards 1 or towards -0.6.
        double brightness = timbre.share(Parameter.BRIGHTNESS);
        muffle = phoneMuffle + (brightness < 0 ? (phoneMuffle - 0.97) * brightness : -(phoneMuffle + 0.6) * brightness);
        hissMuffle = timbre.speaker.get(Trait.ASPIRATION_MUFFLE);
    }

    /** Multiplies each of {@code power} by the power gain of the voice source's shaping. */
    void weighVoice(double[] cosines, double[] power, int count) {
        flow.weigh(cosines, power, count);
        weighPole(muffle, cosines, power, count);
    }

    void weighAspiration(double[] cosines, double[] power, int count) {
        weighPole(hissMuffle, cosines, power, count);
    }

    private static void weighPole(double pole, double[] cosines, double[] power, int count) {
        for (int i = 0; i < count; i++) {
            power[i] *= (1 - pole) * (1 - pole) / (1 + pole * pole - 2 * pole * cosines[i]);
        }
    }

    /** Writes a block, ramping to a level of voicing and to the gains that give the pulses and aspiration their power. */
    void generate(
            double[] block,
            long number,
            double hz,
            double pulseGain,
            double toVoicing,
            double toAspiration,
            Timbre timbre) {
        noise.startBlock(number);
        if (voicing == 0 && toVoicing > 0) {
            restart();
            lastPulseGain = pulseGain;
            lastMuffle = muffle;
        }
        double toBreath = 0;
        if (voicing > 0 || toVoicing > 0) {
            pulses.generate(block, number, hz, timbre);
            Block.ramp(block, block, lastPulseGain, pulseGain);
            lastPulseGain = pulseGain;
            flow.process(block);
            toBreath = toVoicing * pulseGain * breathPerVoicing(hz, timbre);
        } else {
            Arrays.fill(block, 0);
        }
        double voicingSlope = Block.slope(voicing, toVoicing),
                breathSlope = Block.slope(breath, toBreath),
                aspirationSlope = Block.slope(aspiration, toAspiration);
        double muffleSlope = Block.slope(lastMuffle, muffle);
        double voiced = muffled,
                hissed = hiss,
                last = lastNoise,
                pole = lastMuffle,
                voicingNow = voicing,
                breathNow = breath,
                aspirationNow = aspiration;
        for (int i = 0; i < Block.SAMPLES; i++) {
            double white = noise.next();
            pole += muffleSlope;
            voicingNow += voicingSlope;
            breathNow += breathSlope;
            aspirationNow += aspirationSlope;
            voiced = (1 - pole) * block[i] + pole * voiced;
            hissed = (1 - hissMuffle) * white + hissMuffle * hissed;
            block[i] = voiced * voicingNow + (white + last) * breathNow + hissed * aspirationNow;
            last = white;
        }
        muffled = Block.flush(voiced);
        hiss = hissed;
        lastMuffle = muffle;
        lastNoise = last;
        voicing = toVoicing;
        breath = toBreath;
        aspiration = toAspiration;
    }

    /** Breath keeps its ratio to the harmonics at 3 kHz, and swells as the glottis opens, which binds it to the voice. */
    private double breathPerVoicing(double hz, Timbre timbre) {
        probePower[0] = hz / Block.RATE_HZ;
        weighVoice(probeCosine, probePower, 1);
        double ratio = Block.gain(timbre.speaker.get(Trait.BREATH_DB)) * timbre.share(Parameter.IRREGULARITY)
                + 1.5 * timbre.share(Parameter.BREATH)
                + 0.8 * timbre.share(Parameter.RASP);
        return Math.sqrt(probePower[0] / (2 + 2 * BREATH_COSINE)) * ratio * (hz < 170 ? 0.6 + 0.8 * pulses.phase() : 1);
    }
}
