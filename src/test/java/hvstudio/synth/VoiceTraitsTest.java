package hvstudio.synth;

import static hvstudio.testing.Scripts.hv;
import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.notation.CompileOptions;
import hvstudio.testing.Audio;
import hvstudio.voice.BuiltInVoices;
import hvstudio.voice.Parameter;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceBank;
import hvstudio.voice.VoiceId;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finds each voice's character in its audio, against its plain dictionary at the same pitch, so that pitch alone cannot pass. */
class VoiceTraitsTest {
    private static final String SENTENCE = "@あさのひかりが、@まどべにとどく。@しろいくもが、@ゆっくりながれる";

    private static Audio say(Voice voice, String body) {
        return Audio.of(
                hv("X0" + body, CompileOptions.DEFAULT.withBank(VoiceBank.EMPTY.with(voice.as(VoiceId.x(0), "test")))));
    }

    /** A measure of a voice, less the same measure of its plain twin. */
    private static double excess(int number, String body, ToDoubleFunction<Audio> measure) {
        Voice voice = BuiltInVoices.all().get(number);
        Voice plain = new Voice(
                voice.id(),
                "plain",
                voice.dictionary(),
                true,
                Map.of(
                        Parameter.PITCH_SHIFT,
                        voice.get(Parameter.PITCH_SHIFT),
                        Parameter.FIXED_PITCH,
                        voice.get(Parameter.FIXED_PITCH)));
        return measure.applyAsDouble(say(voice, body)) - measure.applyAsDouble(say(plain, body));
    }

    private static double onVowel(int number, ToDoubleFunction<Audio> measure) {
        return excess(number, "S15あ", audio -> measure.applyAsDouble(audio.cut(150, 650)));
    }

    private static double brightness(Audio audio) {
        return audio.bandDb(2000, 5000) - audio.bandDb(50, 1500);
    }

    @Test
    void theWomanHasHigherFormantsThanTheManAtOnePitch() {
        assertThat(Audio.of(hv("S30K1C1え")).cut(150, 400).centroidHz(1300, 3000))
                .isGreaterThan(1.05 * Audio.of(hv("S30K0C2え")).cut(150, 400).centroidHz(1300, 3000));
    }

    @Test
    void theLivelyManIsBright() {
        // Over a tune, since at any one pitch a harmonic may happen to sit on a formant.
        assertThat(excess(2, "^6あ$3お$3い^5う$7え^4あ", VoiceTraitsTest::brightness)).isGreaterThan(4);
    }

    @Test
    void theGentleWomanIsSoftAndBreathy() {
        assertThat(onVowel(3, VoiceTraitsTest::brightness)).isLessThan(-2);
        assertThat(onVowel(3, audio -> audio.bandDb(2500, 2680) - audio.bandDb(2700, 2820)))
                .isGreaterThan(6);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void childrenHaveShortTracts(int number) {
        assertThat(excess(number, "S30しー", audio -> audio.cut(40, 110).centroidHz(2000, 10_000)))
                .isGreaterThan(250);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7})
    void theRadioHasNoTopOrBottom(int number) {
        assertThat(excess(number, "S40さ", audio -> audio.bandDb(6000, 10_000))).isLessThan(-15);
        assertThat(excess(number, "S40C1あ", audio -> audio.cut(80, 280).bandDb(50, 190)))
                .isLessThan(-12);
    }

    @Test
    void theHardBoiledManCreaks() {
        assertThat(onVowel(8, audio -> Audio.spread(audio.envelopeDb(50)))).isGreaterThan(1);
    }

    @Test
    void theWitchRasps() {
        assertThat(onVowel(9, Audio::periodicity)).isLessThan(-0.15);
    }

    @Test
    void aBlockedNoseTurnsMurmursIntoStops() {
        for (String mora : List.of("ま", "な")) {
            assertThat(excess(10, "L1あ" + mora, audio -> audio.cut(175, 200).levelDb()))
                    .isLessThan(-4);
        }
    }

    @Test
    void theLispLowersItsHiss() {
        assertThat(excess(11, "L1さ", audio -> audio.cut(30, 85).centroidHz(2000, 10_000)))
                .isLessThan(-500);
    }

    @Test
    void waterIsMuffledAndBubbles() {
        assertThat(onVowel(12, VoiceTraitsTest::brightness)).isLessThan(-15);
        assertThat(onVowel(12, audio -> Audio.spread(audio.envelopeDb(25)))).isGreaterThan(4);
    }

    @Test
    void theMartianTrembles() {
        assertThat(onVowel(
                        13,
                        audio -> Audio.spread(IntStream.range(0, 20)
                                .mapToDouble(i -> audio.cut(10 * i, 10 * i + 18).centsFrom(162.5))
                                .toArray())))
                .isGreaterThan(150);
    }

    @Test
    void theRobotIsPerfectlyRegularAndRings() {
        assertThat(Audio.of(hv("K14S15あ")).cut(200, 600).periodicity()).isGreaterThan(0.998);
        assertThat(onVowel(14, audio -> audio.bandDb(630, 650) - audio.bandDb(790, 810)))
                .isGreaterThan(6);
    }

    @Test
    void theSynthesizerIsASquareWave() {
        assertThat(onVowel(15, audio -> audio.bandDb(640, 660) - audio.bandDb(965, 985)))
                .isLessThan(-12);
    }

    @Test
    void allSixteenAreEquallyLoud() {
        for (String body : List.of(SENTENCE, "S20あ")) {
            assertThat(Audio.spread(BuiltInVoices.all().stream()
                            .mapToDouble(voice -> say(voice, body).levelDb())
                            .toArray()))
                    .isLessThan(3);
        }
    }

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void everyParameterIsHeardAndIsSafeAtBothEnds(Parameter parameter) {
        Voice base = BuiltInVoices.all().get(1).with(Parameter.VIBRATO, 30);
        Audio low = say(base.with(parameter, parameter.min()), "V5さなぱいん");
        Audio high = say(base.with(parameter, parameter.max()), "V5さなぱいん");
        assertThat(low.samples()).isNotEqualTo(high.samples());
        Stream.of(low, high).forEach(audio -> assertThat(audio.peakDb()).isBetween(-36.0, -0.3));
    }
}
