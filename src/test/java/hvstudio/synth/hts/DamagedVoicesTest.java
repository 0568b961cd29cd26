package hvstudio.synth.hts;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.notation.CompileOptions;
import hvstudio.notation.Script;
import hvstudio.testing.Audio;
import hvstudio.testing.Damage;
import hvstudio.testing.Scripts;
import hvstudio.testing.TinyVoice;
import hvstudio.voice.Model;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceId;
import hvstudio.voice.hts.HtsVoice;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedVoicesTest {
    private static final List<byte[]> FILES = List.of(TinyVoice.USUAL.bytes(), TinyVoice.PLAIN.bytes());

    @Property(seed = "16", tries = 3000)
    void aCutOrMutatedVoiceSpeaksOrIsRefusedInOneLine(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = random.nextInt(3) == 0
                ? withWildNumbers(FILES.get(random.nextInt(2)), random)
                : Damage.of(FILES.get(random.nextInt(2)), random);
        Damage.check(() -> {
            CompileOptions options = TinyVoice.speaking(
                    Voice.of(VoiceId.x(0), "v", Model.named("v").loaded(HtsVoice.parse("v", bytes))));
            Script script = random.nextBoolean() ? Scripts.aq("さ'んかー", options) : Scripts.hv("L1きっすい", options);
            assertThat(Audio.of(script, 8000).samples())
                    .hasSize((int) script.score().whole().samples(8000));
        });
    }

    /** Leaves the frame of the file whole, so that the damage reaches the engine. */
    private static byte[] withWildNumbers(byte[] file, Random random) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        List<MatchResult> tables = Pattern.compile("PDF.*:([0-9]+)-([0-9]+)")
                .matcher(text)
                .results()
                .toList();
        ByteBuffer bytes = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
        float[] values = {0, -1, 1e-38f, 9e5f, -9e5f, 80, -80};
        for (int count = 1 + random.nextInt(60); count > 0; count--) {
            MatchResult table = tables.get(random.nextInt(tables.size()));
            int from = Integer.parseInt(table.group(1)) + 12;
            bytes.putFloat(
                    text.indexOf("[DATA]")
                            + 7
                            + from
                            + 4 * random.nextInt((Integer.parseInt(table.group(2)) + 1 - from) / 4),
                    values[random.nextInt(values.length)]);
        }
        return bytes.array();
    }
}
