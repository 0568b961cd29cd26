package hvstudio.audio;

import static hvstudio.testing.Scripts.hv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hvstudio.notation.Script;
import hvstudio.prosody.Score;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.UserException;
import hvstudio.testing.Audio;
import hvstudio.testing.FakeSpeaker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaybackTest {
    private final Script script = hv("こんにちわ");
    private final short[] exported = Audio.of(script).samples();
    private final FakeSpeaker speaker = new FakeSpeaker();

    @Test
    void playsTheSamplesThatExportGivesAndThenSilence() throws UserException {
        Playback playback = new Playback(script.score(), script.score().whole());
        playback.play(speaker);
        short[] heard = speaker.last().heard();
        assertThat(heard).isEqualTo(Arrays.copyOf(exported, heard.length)).hasSizeGreaterThan(exported.length);
        assertThat(playback.positionMicros()).isCloseTo(script.score().lengthMicros(), within(100L));
        assertThat(speaker.last().isClosed()).isTrue();
    }

    private static Playback of(int ms) {
        Score score = hv("L1あ" + "ー".repeat(30)).score();
        return new Playback(score, new TimeSpan(0, 1000L * ms));
    }

    @ParameterizedTest
    @CsvSource({"20, 0", "60, 0", "300, 0", "3000, 0", "60, 2000", "300, 700"})
    void aClipOfAnyLengthIsHeardWholeHoweverLateTheDeviceWakes(int ms, int wakingMs) throws UserException {
        speaker.wakeIn(48 * wakingMs);
        of(ms).play(speaker);
        assertThat(speaker.last().count()).isGreaterThan(48 * ms);
    }

    @Test
    void thePlayheadKeepsToTheSoundFromTheStartAndThroughAPause() throws UserException {
        Playback playback = of(2000);
        List<Double> errorsMs = new ArrayList<>();
        speaker.onWait(() -> {
            errorsMs.add(playback.positionMicros() / 1000.0
                    - Math.min(2000, speaker.last().count() / 48.0));
            playback.setPaused(errorsMs.size() > 20 && errorsMs.size() < 60);
        });
        playback.play(speaker);
        assertThat(errorsMs).hasSizeGreaterThan(500).allMatch(error -> Math.abs(error) < 10);
    }

    @ParameterizedTest
    @CsvSource({"3000, false", "300, false", "300, true"})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDeviceThatGoesAwayIsAFailureAndEndsALoop(int ms, boolean looping) {
        Playback playback = of(ms);
        playback.setLooping(looping);
        speaker.unplugAfter(48 * 100);
        assertThatThrownBy(() -> playback.play(speaker)).hasMessageContaining("still connected");
        speaker.hangAfter(48 * 100);
        assertThatThrownBy(() -> playback.play(speaker)).hasMessageContaining("still connected");
    }

    @Test
    void loopsWithoutAGapUntilStopped() throws Exception {
        Playback playback = new Playback(script.score(), script.score().whole());
        playback.setLooping(true);
        speaker.allow(2L * exported.length);
        FutureTask<Playback> task = new FutureTask<>(() -> {
            playback.play(speaker);
            return playback;
        });
        new Thread(task).start();
        while (speaker.lines().isEmpty() || speaker.last().count() < 2 * exported.length) {
            Thread.sleep(1);
        }
        playback.stop();
        task.get();
        assertThat(Arrays.copyOfRange(speaker.last().heard(), exported.length, 2 * exported.length))
                .isEqualTo(exported);
    }
}
