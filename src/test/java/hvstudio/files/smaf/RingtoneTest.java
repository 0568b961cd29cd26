package hvstudio.files.smaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import hvstudio.files.Encoding;
import hvstudio.notation.CompileOptions;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.testing.Audio;
import hvstudio.testing.Scripts;
import hvstudio.testing.Smaf;
import hvstudio.voice.BankFormat;
import hvstudio.voice.Dictionary;
import hvstudio.voice.Parameter;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceId;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RingtoneTest {
    private static final byte[] FILE = Smaf.ringtone("HV#JX3あ\r\n", "HV#Jいうえお");

    @Example
    void givesTheScriptsByteForByteAndTheNearestVoices() throws UserException {
        Ringtone ringtone = Ringtone.read("r", FILE);
        assertThat(ringtone.scripts())
                .map(script -> new String(script.bytes(), Encoding.SHIFT_JIS.charset()))
                .containsExactly("HV#JX3あ\r\n", "HV#Jいうえお");
        assertThat(ringtone.bank().extended())
                .containsExactly(new Voice(
                        VoiceId.x(3),
                        "X3",
                        Dictionary.FEMALE,
                        true,
                        Map.of(Parameter.PITCH_SHIFT, 300.0, Parameter.F2_SHIFT, 200.0, Parameter.F2_LEVEL, -6.0)));
        assertThat(ringtone.approximations()).containsExactly(Message.of("smaf.lost.waveforms", "X3"));
        assertThat(ringtone.damage()).isEmpty();
    }

    @Example
    void aCutOffFileGivesWhatIsWholeAndSaysWhatIsNot() throws UserException {
        Ringtone ringtone = Ringtone.read("r", Arrays.copyOf(FILE, FILE.length - 6));
        assertThat(ringtone.scripts()).hasSize(1);
        assertThat(ringtone.damage()).contains(Message.of("smaf.script-cut-off", 1));
    }

    @Example
    void aFileWithNoSpeechSaysSo() {
        assertThatThrownBy(() -> Ringtone.read("r", Smaf.chunk("MMMD", Smaf.chunk("CNTI", new byte[5]), new byte[2])))
                .hasMessageContaining("no speech");
    }

    @Property(seed = "7", tries = 4000)
    void cutAndMutatedFilesNeverCrashOrAllocateMuch(@ForAll long seed) throws UserException {
        Random random = new Random(seed);
        byte[] bytes = Arrays.copyOf(FILE, random.nextBoolean() ? FILE.length : 1 + random.nextInt(FILE.length));
        for (int i = random.nextInt(6); i > 0; i--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextBoolean() ? random.nextInt() : new int[] {0, 0x7F, 0x80, 0xFF}[random.nextInt(4)]);
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Ringtone ringtone = null;
        try {
            ringtone = Ringtone.read("r", bytes);
        } catch (UserException refusal) {
            assertThat(refusal.message().key()).startsWith("smaf.");
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8 << 20);
        if (ringtone != null) {
            assertThat(BankFormat.parse("b", BankFormat.print(ringtone.bank()))).isEqualTo(ringtone.bank());
            assertThat(Audio.of(Scripts.hv("X3さ", CompileOptions.DEFAULT.withBank(ringtone.bank())), 22_050)
                            .peakDb())
                    .isLessThan(0);
        }
    }
}
