package hvstudio.files.smaf;

import hvstudio.prosody.Pitch;
import hvstudio.source.Message;
import hvstudio.voice.Dictionary;
import hvstudio.voice.Parameter;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of a ringtone's 48-byte voices, and the nearest voice of ours. */
final class VoiceRecord {
    static final int BYTES = 48;
    private static final int FORMANTS = 8;
    private static final int CARRIED = Parameter.FORMANT_SHIFTS.size();
    private static final int CENTRE = 8192;
    private static final int OFF = 0x3FFF;

    private final byte[] bytes;

    VoiceRecord(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The record nearest to a voice of ours. A shorter tract raises all eight formants. */
    static VoiceRecord of(Voice voice) {
        VoiceRecord record = new VoiceRecord(new byte[BYTES]);
        record.bytes[0] = (byte) voice.id().number();
        record.bytes[2] = (byte) (voice.dictionary() == Dictionary.MALE ? 0 : 1);
        record.setWide(3, CENTRE + voice.get(Parameter.PITCH_SHIFT));
        double tractCents = 1200 * Math.log(100 / voice.get(Parameter.TRACT_LENGTH)) / Math.log(2);
        for (int formant = 0; formant < FORMANTS; formant++) {
            record.setWide(
                    5 + 2 * formant,
                    CENTRE + tractCents + (formant < CARRIED ? voice.get(Parameter.FORMANT_SHIFTS.get(formant)) : 0));
            record.bytes[21 + formant] =
                    (byte) Math.round(64 + (formant < CARRIED ? voice.get(Parameter.FORMANT_LEVELS.get(formant)) : 0));
        }
        double fixedHz = voice.get(Parameter.FIXED_PITCH);
        record.setWide(37, fixedHz > 0 ? Math.max(0, Pitch.cents(fixedHz)) : OFF);
        record.bytes[39] = (byte) (voice.prosodicVolume() ? 1 : 0);
        return record;
    }

    /** The parameters of a voice that a record has no place for. */
    static List<Parameter> lacking(Voice voice) {
        Set<Parameter> carried = of(voice).wanted().keySet();
        return voice.values().keySet().stream()
                .filter(own -> !carried.contains(own) && own != Parameter.TRACT_LENGTH)
                .toList();
    }

    byte[] bytes() {
        return bytes.clone();
    }

    private void setWide(int at, double value) {
        bytes[at] = (byte) (Math.round(value) & 0x7F);
        bytes[at + 1] = (byte) (Math.round(value) >> 7);
    }

    private int narrow(int at) {
        return bytes[at] & 0x7F;
    }

    private int wide(int at) {
        return narrow(at) | narrow(at + 1) << 7;
    }

    private int shiftCents(int formant) {
        return wide(5 + 2 * formant) - CENTRE;
    }

    /** A stored 0 mutes the formant, which -64 dB does too. */
    private int levelDb(int formant) {
        return narrow(21 + formant) - 64;
    }

    private Map<Parameter, Double> wanted() {
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        values.put(Parameter.PITCH_SHIFT, (double) wide(3) - CENTRE);
        values.put(Parameter.FIXED_PITCH, wide(37) == OFF ? 0 : Math.round(10 * Pitch.hz(wide(37))) / 10.0);
        // Our voices keep their loudness whatever their formants do, so only the differences between levels count.
        int loudest = IntStream.range(0, 3).map(this::levelDb).max().orElseThrow();
        for (int formant = 0; formant < CARRIED; formant++) {
            values.put(Parameter.FORMANT_SHIFTS.get(formant), (double) shiftCents(formant));
            values.put(Parameter.FORMANT_LEVELS.get(formant), (double) levelDb(formant) - loudest);
        }
        return values;
    }

    Voice voice() {
        VoiceId slot = VoiceId.x(bytes[0]);
        return new Voice(
                slot, slot.toString(), narrow(2) == 0 ? Dictionary.MALE : Dictionary.FEMALE, narrow(39) != 0, wanted());
    }

    /** One message for each kind of thing that was not carried over, naming the voices that had it. */
    static List<Message> losses(List<VoiceRecord> records) {
        Map<String, Predicate<VoiceRecord>> kinds = new LinkedHashMap<>();
        kinds.put(
                "smaf.lost.waveforms",
                record -> IntStream.range(29, 29 + FORMANTS).anyMatch(at -> record.narrow(at) != 0));
        kinds.put(
                "smaf.lost.modulation",
                record -> IntStream.range(40, 40 + FORMANTS).anyMatch(at -> record.narrow(at) != 0));
        kinds.put(
                "smaf.lost.upper-formants",
                record -> IntStream.range(CARRIED, FORMANTS)
                        .anyMatch(formant -> record.shiftCents(formant) != 0 || record.levelDb(formant) != 0));
        kinds.put(
                "smaf.lost.range",
                record -> record.wanted().entrySet().stream()
                        .anyMatch(value -> value.getValue() != record.voice().get(value.getKey())));
        List<Message> losses = new ArrayList<>();
        kinds.forEach((key, has) -> {
            String slots = records.stream()
                    .filter(has)
                    .map(record -> record.voice().id().toString())
                    .collect(Collectors.joining(", "));
            if (!slots.isEmpty()) {
                losses.add(Message.of(key, slots));
            }
        });
        return losses;
    }
}
