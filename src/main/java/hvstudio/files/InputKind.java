package hvstudio.files;

import hvstudio.notation.Notation;
import hvstudio.notation.Notations;
import hvstudio.notation.Sample;
import hvstudio.source.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;

/** What a text is written in. */
public record InputKind(Notation notation) {
    public static final InputKind HV = new InputKind(Notations.ofRingtones());
    public static final InputKind AQUESTALK = new InputKind(Notations.ofReadings());
    public static final InputKind TEXT = new InputKind(Notations.ordinaryText());

    /** What a text was taken for; {@code certain} unless only its content said so. */
    public record Guess(InputKind kind, boolean certain) {}

    /** Takes a notation's id in either case. */
    public static InputKind valueOf(String id) {
        return new InputKind(
                Notations.byId(id).orElseThrow(() -> new IllegalArgumentException("no notation is called " + id)));
    }

    public String id() {
        return notation.id();
    }

    public Message title() {
        return Message.of("files.kind." + id());
    }

    /** Goes by the header, then the extension, then the content. Scripts are often saved as .txt, so that one says nothing. */
    public static Guess of(String text, String extension) {
        return Stream.concat(
                        Notations.ALL.stream().filter(own -> own.isDeclaredBy(text)),
                        Notations.targets().stream()
                                .filter(own -> own.extension().equals(extension)))
                .findFirst()
                .map(own -> new Guess(new InputKind(own), true))
                .orElseGet(() -> byContent(Sample.of(text)));
    }

    private static Guess byContent(Sample sample) {
        return new Guess(
                new InputKind(Collections.max(Notations.ALL, Comparator.comparingDouble(own -> own.signsIn(sample)))),
                false);
    }
}
