package hvstudio.synth;

import hvstudio.prosody.Pitch;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.synth.dsp.Block;
import hvstudio.synth.dsp.Limiter;
import hvstudio.voice.Dictionary;
import hvstudio.voice.Parameter;
import java.util.Arrays;
import java.util.function.Function;

/** The signal path: makes one block after another of a stretch of a Score, allocating nothing. */
final class SpeechEngine {
    /** The RMS of あ at V5, which puts its peaks near -6 dBFS. */
    private static final double FULL_LEVEL = 0.135;
    /** The share of the way to the Score's pitch and gain for each block: a time constant of about 4 ms. */
    private static final double SMOOTHING = 0.5;

    private static final double FADE_MICROS = 5000;
    /** After this many blocks with no source the tract has rung out, and is skipped. */
    private static final int RINGING_BLOCKS = 12;

    private final Articulator articulator;
    private final TimeSpan span;
    private final Frame frame = new Frame();
    private final Timbre timbre = new Timbre();
    private final Modulation modulation = new Modulation();
    private final Larynx larynx = new Larynx();
    private final VocalTract tract = new VocalTract();
    private final Frication frication = new Frication();
    private final Effects effects = new Effects();
    private final Leveller leveller = new Leveller(larynx, tract, effects);
    private final Limiter limiter = new Limiter();
    private long blocks;
    private int quietBlocks = RINGING_BLOCKS;
    private boolean paused = true;
    private double pitchCents;
    private double gain;
    private double output;

    SpeechEngine(Score score, TimeSpan span, Function<Dictionary, PhoneTable> tables) {
        articulator = new Articulator(score, tables);
        this.span = span;
    }

    void next(double[] block) {
        if (blocks == 0) {
            make(block);
        } // The limiter runs one block behind.
        make(block);
    }

    private void make(double[] block) {
        long micros = span.startMicros() + ++blocks * Block.SAMPLES * Score.MICROS_PER_SECOND / Block.RATE_HZ;
        articulator.at(micros, frame);
        if (!frame.pause || blocks == 1) {
            followScore();
        }
        paused = frame.pause;
        double pitchHz = Math.max(16, Math.min(4500, Pitch.hz(pitchCents + modulation.pitchCents(timbre))));
        if (!paused) {
            tune(pitchHz);
        }
        quietBlocks = frame.voicing + frame.aspiration > 0 ? 0 : Math.min(RINGING_BLOCKS + 1, quietBlocks + 1);
        if (quietBlocks < RINGING_BLOCKS) {
            double voicing =
                    frame.voicing > 0 ? frame.voicing * leveller.voiceGain(pitchHz, timbre.share(Parameter.HOLLOW)) : 0;
            larynx.generate(
                    block,
                    blocks,
                    pitchHz,
                    voicing,
                    frame.aspiration > 0 ? frame.aspiration * leveller.aspirationGain() : 0,
                    timbre);
            tract.process(block);
        } else {
            if (quietBlocks == RINGING_BLOCKS) {
                tract.clear();
            }
            Arrays.fill(block, 0);
        }
        frication.add(block, blocks, frame.frication, frame.noise, tract, timbre.scale());
        effects.process(block, timbre);
        amplify(block, micros);
        limiter.process(block);
    }

    private void followScore() {
        if (timbre.follow(frame, quietBlocks >= RINGING_BLOCKS)) {
            tract.adopt(timbre);
            effects.adopt(timbre);
        }
        modulation.advance(timbre);
        double share = paused ? 1 : SMOOTHING;
        pitchCents += (frame.pitchCents - pitchCents) * share;
        gain += (FULL_LEVEL * Block.gain(frame.gainDb + timbre.get(Parameter.LEVEL)) - gain) * share;
    }

    private void tune(double pitchHz) {
        larynx.tune(pitchHz, frame.posture.muffle, timbre);
        double open = frame.aspiration > 0 ? frame.aspiration / (frame.aspiration + frame.voicing) : 0;
        tract.tune(frame.posture, timbre, pitchHz, modulation.sway(timbre), open);
    }

    /** Applies the volume, and fades at both ends of the span in case it cuts into a sound. */
    private void amplify(double[] block, long micros) {
        double edge = Math.min(micros - span.startMicros(), span.endMicros() - micros - FADE_MICROS / 2) / FADE_MICROS;
        double target = gain * modulation.amplitude(timbre) * Math.max(0, Math.min(1, edge));
        double slope = Block.slope(output, target);
        for (int i = 0; i < Block.SAMPLES; i++) {
            block[i] *= output + slope * i;
        }
        output = target;
    }
}
