package hvstudio.cli;

import hvstudio.files.Disk;
import hvstudio.files.ModelFiles;
import hvstudio.notation.CompileOptions;
import hvstudio.source.UserException;
import hvstudio.voice.VoiceId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What {@code --voice} names: a slot, or a voice file, which is lent a slot. */
record VoiceChoice(VoiceId slot, @Nullable String file) {
    static VoiceChoice parse(String text) {
        return ModelFiles.isModel(text)
                ? new VoiceChoice(VoiceId.x(VoiceId.SLOTS - 1), text)
                : new VoiceChoice(
                        VoiceId.parse(text)
                                .orElseThrow(() -> new CommandLine.TypeConversionException(
                                        "'" + text + "' is not a voice; write K0 to K15, X0 to X15 or FILE.htsvoice")),
                        null);
    }

    /** The options with this as their first voice. A file takes the last free slot, which a script is least likely to name. */
    CompileOptions applyTo(CompileOptions options) throws UserException {
        if (file == null) {
            return options.withVoice(slot);
        }
        VoiceId lent = options.bank().freeSlots().stream()
                .reduce((first, second) -> second)
                .orElse(slot);
        return options.withVoice(lent).withBank(options.bank().with(ModelFiles.voice(Disk.path(file), lent)));
    }
}
