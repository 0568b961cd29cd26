package hvstudio.voice;

import hvstudio.source.Message;
import java.util.List;
import java.util.Map;

/** K0–K15, with the dictionary, pitch shift and fixed pitch of HV-Script's voice map. */
public final class BuiltInVoices {
    private static final List<Voice> ALL = List.of(
            voice(0, "Normal Man", Dictionary.MALE, 0),
            voice(1, "Normal Woman", Dictionary.FEMALE, 0),
            voice(2, "Onih-san", Dictionary.MALE, 0),
            voice(3, "Oneh-san", Dictionary.FEMALE, 300),
            voice(4, "Boy", Dictionary.FEMALE, 700),
            voice(5, "Girl", Dictionary.FEMALE, 1200),
            voice(6, "Radio Voice Man", Dictionary.MALE, 100),
            voice(7, "Radio Voice Woman", Dictionary.FEMALE, 300),
            voice(8, "Hard-boiled", Dictionary.MALE, -1200),
            voice(9, "Witch", Dictionary.MALE, 0),
            voice(10, "Hanazumari", Dictionary.MALE, 0),
            voice(11, "Shitatarazu", Dictionary.MALE, 200),
            voice(12, "Water", Dictionary.MALE, 0),
            voice(13, "Martian", Dictionary.MALE, 0),
            voice(14, "Robot", Dictionary.MALE, 0).with(Parameter.FIXED_PITCH, 80),
            voice(15, "Synth", Dictionary.MALE, 1200));

    private BuiltInVoices() {}

    private static Voice voice(int number, String name, Dictionary dictionary, double shiftCents) {
        return new Voice(VoiceId.k(number), name, dictionary, true, Map.of(Parameter.PITCH_SHIFT, shiftCents));
    }

    public static List<Voice> all() {
        return ALL;
    }

    /** One line on how a voice sounds. */
    public static Message describe(Voice voice) {
        return voice.id().extended()
                ? Message.of("voice.extended")
                : Message.of("voice.description." + voice.id().number());
    }
}
