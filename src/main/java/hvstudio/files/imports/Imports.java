package hvstudio.files.imports;

import hvstudio.source.UserException;
import java.util.List;
import java.util.Optional;

/** Chooses the reader for a file of speech that is not plain lines. */
public final class Imports {
    private Imports() {}

    /** Empty if the file is neither a table nor subtitles. */
    public static Optional<Imported> read(String name, String extension, String text) throws UserException {
        if (((extension.equals("srt") || extension.equals("vtt")) && Cues.anyIn(text)) || Cues.areIn(text)) {
            return Optional.of(new Imported(Cues.read(name, text), List.of()));
        }
        return extension.equals("csv") || extension.equals("tsv")
                ? Optional.of(DialogueTable.read(name, text, extension.equals("tsv")))
                : Optional.empty();
    }
}
