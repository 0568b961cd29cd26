package hvstudio.ui.document;

import hvstudio.files.BankFiles;
import hvstudio.files.Disk;
import hvstudio.files.Encoding;
import hvstudio.files.ScriptFile;
import hvstudio.files.TextFile;
import hvstudio.files.UnencodableException;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.ui.common.Context;
import hvstudio.voice.BankFormat;
import hvstudio.voice.VoiceBank;
import java.nio.file.Path;
import java.util.List;

/** Saves and closes documents, asking whenever something could be lost. */
public final class Saver {
    private final Context context;
    private final Workspace workspace;

    public Saver(Context context, Workspace workspace) {
        this.context = context;
        this.workspace = workspace;
    }

    /** Returns whether the document is now safe on disk. */
    public boolean save(Document document) {
        Origin origin = document.origin().getValue();
        if (origin.path() == null) {
            return saveAs(document);
        }
        boolean agreed = !DiskWatcher.differs(origin)
                || context.dialogs().ask(Message.of("ui.file.changed-on-save", origin.name()), "ui.file.replace") == 0;
        return agreed && write(document, origin.path(), origin.file());
    }

    public boolean saveAs(Document document) {
        Origin origin = document.origin().getValue();
        Path suggestion = origin.path() != null
                ? origin.path()
                : beside(context, origin, document.notation().extension());
        return context.dialogs()
                .chooseTarget(suggestion, document.notation().title())
                .map(path -> write(document, path.toAbsolutePath().normalize(), origin.file()))
                .orElse(false);
    }

    /** A file named after a document, beside it or in the folder last used. */
    public static Path beside(Context context, Origin origin, String extension) {
        Path folder = origin.path() == null
                ? context.settings().lastFolder()
                : origin.path().resolveSibling("");
        try {
            return folder.resolve(Disk.path(origin.stem() + "." + extension));
        } catch (UserException nameNotInLocale) {
            return folder.resolve("script." + extension);
        }
    }

    /** Chooses the encoding of the next save. */
    public void setEncoding(Document document, Encoding encoding) {
        Origin origin = document.origin().getValue();
        if (origin.file().encoding() != encoding) {
            document.setOrigin(origin.unsafe(origin.file().convertedTo(encoding)));
        }
    }

    private boolean write(Document document, Path path, TextFile format) {
        String text = document.text();
        VoiceBank voices = document.origin().getValue().ownBank();
        try {
            ScriptFile.checkLength(document.name(), text);
            byte[] bytes = format.encode(text);
            if (voices != null
                    && !saveVoices(voices, path.resolveSibling(Disk.stem(path) + "." + BankFormat.EXTENSION))) {
                return false;
            }
            Disk.save(path, bytes);
            document.setOrigin(Origin.onDisk(path, format.rewritten(bytes), text));
        } catch (UnencodableException e) {
            document.select(e.range());
            return context.dialogs().ask(e.message(), "ui.file.save-as-utf-8") == 0
                    && write(document, path, format.convertedTo(Encoding.UTF_8));
        } catch (UserException e) {
            context.dialogs().tell(e.message());
            return false;
        }
        workspace.loadBank(document);
        context.settings().addRecent(path);
        context.notices().flash(Message.of("ui.file.saved", document.name()));
        return true;
    }

    /** Puts a ringtone's voices in the bank beside its script, asking before they replace others. */
    private boolean saveVoices(VoiceBank voices, Path file) throws UserException {
        boolean replaces = BankFiles.read(file).extended().stream()
                .anyMatch(old -> !voices.find(old.id()).orElse(old).equals(old));
        if (replaces && context.dialogs().ask(Message.of("ui.file.other-voices", file), "ui.file.replace") != 0) {
            return false;
        }
        if (!voices.extended().isEmpty()) {
            BankFiles.save(file, voices.extended());
        }
        return true;
    }

    public void close(Document document) {
        if (mayClose(document)) {
            workspace.remove(document);
        }
    }

    /** Asks about each unsaved document, and returns whether all may go. */
    public boolean mayCloseAll() {
        return List.copyOf(workspace.documents()).stream().allMatch(this::mayClose);
    }

    private boolean mayClose(Document document) {
        if (!document.dirty().getValue()) {
            return true;
        }
        workspace.currentProperty().set(document);
        int answer = context.dialogs()
                .ask(Message.of("ui.file.unsaved", document.name()), "ui.file.save", "ui.file.discard");
        return answer == 1 || (answer == 0 && save(document));
    }
}
