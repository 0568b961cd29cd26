package hvstudio.synth.hts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hvstudio.notation.CompileOptions;
import hvstudio.notation.Script;
import hvstudio.prosody.Item;
import hvstudio.prosody.Pitch;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.synth.PhoneTimes;
import hvstudio.synth.SampleStream;
import hvstudio.synth.Synthesizer;
import hvstudio.testing.Audio;
import hvstudio.testing.Scripts;
import hvstudio.testing.TinyVoice;
import hvstudio.voice.Parameter;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceBank;
import hvstudio.voice.VoiceId;
import java.lang.management.ManagementFactory;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtsEngineTest {
    private static final Voice LOW = TinyVoice.USUAL.voice(VoiceId.x(0));
    private static final Voice HIGH = TinyVoice.PLAIN.voice(VoiceId.x(1));
    private static final CompileOptions BOTH =
            TinyVoice.speaking(LOW).withBank(VoiceBank.EMPTY.with(LOW).with(HIGH));
    private static final Script MIXED =
            Scripts.hv("こんにちわ、K1しずかなX1あさU1ですね。X0" + "まつのき".repeat(20) + "あ" + "ー".repeat(70) + "。X1さよーなら", BOTH);

    private static Audio vowel(Voice voice) {
        return Audio.of(Scripts.hv("S20え", TinyVoice.speaking(voice))).cut(200, 600);
    }

    @ParameterizedTest
    @ValueSource(ints = {8001, 22_050, 48_000})
    void theSamplesDependNeitherOnTheReadsNorOnTheThreads(int rateHz) {
        SampleStream stream = Synthesizer.openAhead(MIXED.score(), MIXED.score().whole(), rateHz);
        SampleStream plain = Synthesizer.open(MIXED.score(), rateHz);
        for (SampleStream own : List.of(stream, plain)) {
            ShortBuffer pieces = ShortBuffer.allocate((int) own.length());
            for (int size = 1; pieces.hasRemaining(); size = size * 7 % 997) {
                short[] piece = new short[size];
                pieces.put(piece, 0, own.read(piece));
            }
            assertThat(Arrays.mismatch(pieces.array(), Audio.of(MIXED, rateHz).samples()))
                    .isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 4321, 7900, 15_950, 21_000})
    void aStartInTheMiddleGivesTheSamplesOfTheWhole(int ms) {
        short[] part = new short[4000];
        Synthesizer.open(MIXED.score(), new TimeSpan(1000L * ms, MIXED.score().lengthMicros()), 16_000)
                .read(part);
        Audio late = new Audio(part, 16_000).cut(10, 250);
        assertThat(late.levelDb()).isGreaterThan(-45);
        assertThat(late.samples())
                .isEqualTo(Audio.of(MIXED, 16_000).cut(ms + 10, ms + 250).samples());
    }

    @Test
    void aBreathWithNoEndIsStartedInLittleMemory() {
        Score score = Scripts.hv("まつのき".repeat(20_000), BOTH).score();
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(Synthesizer.open(score, new TimeSpan(score.lengthMicros() / 2, score.lengthMicros()), 48_000)
                        .read(new short[4800]))
                .isEqualTo(4800);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16 << 20);
    }

    @Test
    void theModelGivesTheTimbre() {
        for (Voice voice : List.of(LOW, HIGH)) {
            Audio audio = Audio.of(Scripts.hv("L1S20あいし", TinyVoice.speaking(voice)));
            ToDoubleFunction<Audio> front = part -> part.bandDb(2000, 2500) - part.bandDb(650, 1300);
            assertThat(front.applyAsDouble(audio.cut(1000, 1200)))
                    .isGreaterThan(front.applyAsDouble(audio.cut(300, 500)) + 15);
            assertThat(audio.cut(1545, 1590).centroidHz(100, 8000)).isGreaterThan(3500);
            assertThat(audio.cut(300, 500).periodicity()).isGreaterThan(0.95);
        }
    }

    @Test
    void speechFollowsTheSpeakersOwnMelodyAndAQuestionRises() {
        List<Item.Sound> sounds = Scripts.sounds(Scripts.aq("あうあ？", TinyVoice.speaking(HIGH)));
        assertThat(Pitch.hz(sounds.get(0).pitch().at(0.4))).isCloseTo(260, within(3.0));
        assertThat(Pitch.hz(sounds.get(1).pitch().at(0.5))).isCloseTo(312, within(5.0));
        assertThat(sounds.get(2).pitch().at(1) - sounds.get(2).pitch().at(0.3)).isGreaterThan(600);
        assertThat(Scripts.sounds(Scripts.aq("あうあ", TinyVoice.speaking(HIGH).withFlat(true))))
                .allMatch(sound -> Math.abs(Pitch.hz(sound.pitch().at(0.5)) - 260) < 5);
    }

    @Test
    void theLengthOfAScriptDoesNotDependOnItsVoice() {
        String speech = "き'っと、あしたわ/はれま'す。";
        assertThat(Scripts.aq(speech, BOTH).score().lengthMicros())
                .isEqualTo(Scripts.aq(speech).score().lengthMicros());
    }

    @Test
    void everyParameterThatTheDesignerShowsActs() {
        Audio plain = vowel(LOW);
        assertThat(vowel(LOW.with(Parameter.PITCH_SHIFT, 300)).centsFrom(plain.pitchHz()))
                .isCloseTo(300, within(5.0));
        assertThat(vowel(LOW.with(Parameter.FIXED_PITCH, 200)).centsFrom(200)).isCloseTo(0, within(5.0));
        assertThat(vowel(LOW.with(Parameter.LEVEL, -6)).levelDb()).isCloseTo(plain.levelDb() - 6, within(0.2));
        assertThat(vowel(LOW.with(Parameter.BREATH, 100)).periodicity()).isLessThan(plain.periodicity() - 0.01);
        assertThat(vowel(LOW.with(Parameter.BRIGHTNESS, 80)).centroidHz(100, 5000))
                .isGreaterThan(1.1 * plain.centroidHz(100, 5000));
        assertThat(vowel(LOW.with(Parameter.TRACT_LENGTH, 120)).centroidHz(100, 5000))
                .isLessThan(0.9 * plain.centroidHz(100, 5000));
        assertThat(LOW.with(Parameter.METAL, 50)).isEqualTo(LOW);
    }

    @Test
    void aLabelPutsTheVowelWhereItIsHeard() {
        Script script = Scripts.hv("L1S30さ", BOTH);
        double vowelMs = PhoneTimes.of(script.score(), 0).get(1).span().startMicros() / 1000.0;
        assertThat(Audio.of(script).cut(vowelMs - 50, vowelMs - 15).centroidHz(100, 8000))
                .isGreaterThan(3000);
        assertThat(Audio.of(script).cut(vowelMs + 15, vowelMs + 50).centroidHz(100, 8000))
                .isLessThan(2000);
    }
}
