package hvstudio.files;

import hvstudio.files.imports.DictionaryImport;
import hvstudio.reading.UserDictionary;
import hvstudio.source.UserException;
import java.nio.file.Path;

/** A user dictionary on disk. One that cannot be read is never written over, and its comments are kept. */
public record DictionaryFile(Path path) {
    /** Makes a new dictionary from the one in the file. */
    public interface Change {
        UserDictionary apply(UserDictionary dictionary) throws UserException;
    }

    public UserDictionary change(Change change) throws UserException {
        TextFile old = Disk.readTextIfAny(path);
        UserDictionary now = change.apply(UserDictionary.parse(path.toString(), old.text()));
        Disk.save(path, old.convertedTo(Encoding.UTF_8).encode(now.print(old.text())));
        return now;
    }

    /** Adds the words of another program's dictionary. */
    public DictionaryImport takeIn(String name, String text) throws UserException {
        DictionaryImport found = DictionaryImport.of(name, text, UserFiles.readDictionary(path));
        if (found.taken() > 0) {
            change(old -> found.merged());
        }
        return found;
    }
}
