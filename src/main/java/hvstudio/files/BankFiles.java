package hvstudio.files;

import hvstudio.source.UserException;
import hvstudio.voice.BankFormat;
import hvstudio.voice.Voice;
import hvstudio.voice.VoiceBank;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, reads and saves voice banks. */
public final class BankFiles {
    private BankFiles() {}

    /** The bank for {@code song_03.hvs} is {@code song_03.voices} or {@code song.voices} beside it, or else the user's own. */
    public static Path find(@Nullable Path script, UserFiles user) {
        if (script == null) {
            return user.bank();
        }
        return Stream.of(Disk.stem(script), Disk.stem(script).replaceFirst("_[0-9]+$", ""))
                .map(stem -> script.resolveSibling(stem + "." + BankFormat.EXTENSION))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(user.bank());
    }

    /** The bank in a file; an empty one if there is no such file. */
    public static VoiceBank read(Path file) throws UserException {
        return BankFormat.parse(file.toString(), Disk.readTextIfAny(file).text());
    }

    /** The same, with its models loaded. */
    public static VoiceBank read(Path file, UserFiles user) throws UserException {
        return ModelFiles.load(read(file), file, user);
    }

    /** Puts voices into their slots of a bank. A bank that cannot be read is left untouched. */
    public static void save(Path file, List<Voice> voices) throws UserException {
        Disk.save(file, with(file, voices));
    }

    /** The bytes of a bank once voices have been put into their slots. */
    public static byte[] with(Path file, List<Voice> voices) throws UserException {
        TextFile old = Disk.readTextIfAny(file);
        String text = old.text();
        BankFormat.parse(file.toString(), text);
        for (Voice voice : voices) {
            text = BankFormat.withVoice(text, voice);
        }
        return old.encode(text);
    }
}
