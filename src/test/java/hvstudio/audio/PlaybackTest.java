package hvstudio.audio;

import static hvstudio.testing.Scripts.hv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hvstudio.notation.Script;
import hvstudio.source.UserException;
import hvstudio.testing.Audio;
import hvstudio.testing.FakeSpeaker;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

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
