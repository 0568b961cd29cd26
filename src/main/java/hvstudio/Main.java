package hvstudio;

import hvstudio.cli.HvStudioCommand;
import hvstudio.cli.Terminal;

/** Starts the command line, or through it the editor. It is not an {@code Application}, so subcommands never load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(HvStudioCommand.run(arguments, Terminal.system(), files -> hvstudio.ui.Editor.launch(files)));
    }
}
