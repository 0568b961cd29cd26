package hvstudio.cli;

import hvstudio.files.TextFile;
import hvstudio.notation.CompileOptions;
import hvstudio.notation.Script;
import hvstudio.source.Diagnostic;
import hvstudio.source.LineIndex;
import hvstudio.source.Message;
import hvstudio.source.Severity;
import hvstudio.source.UserException;
import java.util.List;
import java.util.Locale;

/**
 * One script named on the command line, compiled.
 *
 * @param name what messages call it
 * @param stem what its output files are called
 */
record Input(String name, String stem, Script script, TextFile file) {
    List<Diagnostic> diagnostics() {
        return script.diagnostics();
    }

    Input compiledWith(CompileOptions options) {
        return new Input(name, stem, script.syntax().compile(options), file);
    }

    String text() {
        return script.syntax().text();
    }

    /** The diagnostics as {@code file:line:column: severity: message [code]}, each ended by LF. */
    String report(Locale locale) {
        return report(diagnostics(), locale);
    }

    String report(List<Diagnostic> diagnostics, Locale locale) {
        LineIndex lines = new LineIndex(diagnostics.isEmpty() ? "" : text());
        StringBuilder out = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            int at = diagnostic.range().start();
            out.append(
                    name + ":" + (lines.lineOf(at) + 1) + ":" + (lines.columnOf(at) + 1) + ": " + severity(diagnostic)
                            + ": " + diagnostic.message().text(locale) + " [" + diagnostic.code() + "]\n");
        }
        return out.toString();
    }

    static String severity(Diagnostic diagnostic) {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }

    void requireSpeech() throws UserException {
        if (!script.score().speaks()) {
            throw new UserException(Message.of("cli.nothing-to-say", name));
        }
    }

    /** Reports the diagnostics on standard error. A file with nothing to say gets only that, unless errors are why. */
    void reportAndRequireSpeech(Terminal terminal) throws UserException {
        if (script.score().speaks()
                || diagnostics().stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR)) {
            terminal.err().print(report(terminal.locale()));
        }
        requireSpeech();
    }
}
