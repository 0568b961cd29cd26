package hvstudio.ui.editor;

import hvstudio.source.Diagnostic;
import hvstudio.source.Message;
import hvstudio.source.Range;
import hvstudio.ui.common.Notices;
import hvstudio.ui.document.Document;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * What can be done about a diagnostic: its own fixes, and for kanji, looking up the reading.
 *
 * @param reader replaces the kanji in a range of a document by their reading
 */
public record QuickFixes(BiConsumer<Document, Range> reader) {
    List<Notices.Choice> offers(Document document, Diagnostic diagnostic) {
        Stream<Notices.Choice> own = diagnostic.fixes().stream()
                .map(fix -> offer(fix.title(), document, diagnostic, () -> document.apply(fix.edits())));
        boolean kanji =
                diagnostic.code().equals("hv.kanji") || diagnostic.code().equals("aquestalk.kanji");
        return kanji
                ? List.of(offer(
                        Message.of("ui.fix.reading"),
                        document,
                        diagnostic,
                        () -> reader.accept(document, diagnostic.range())))
                : own.toList();
    }

    /** An offer does nothing once the text that it was made for has changed. */
    private static Notices.Choice offer(Message title, Document document, Diagnostic diagnostic, Runnable action) {
        return new Notices.Choice(
                title,
                () -> document.freshScript()
                        .filter(script -> script.diagnostics().contains(diagnostic))
                        .ifPresent(script -> action.run()));
    }

    /** The offers for the diagnostics that touch the selection. */
    List<Notices.Choice> atSelection(Document document) {
        Range selection = document.selection().get();
        return document.freshScript().stream()
                .flatMap(script -> script.diagnostics().stream())
                .filter(diagnostic -> diagnostic.range().start() <= selection.end()
                        && selection.start() <= diagnostic.range().end())
                .sorted(Comparator.comparing(diagnostic -> !diagnostic.range().contains(selection.start())))
                .limit(6)
                .flatMap(diagnostic -> offers(document, diagnostic).stream())
                .toList();
    }
}
