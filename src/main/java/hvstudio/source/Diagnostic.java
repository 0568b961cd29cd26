package hvstudio.source;

import java.util.List;

/** Something wrong with exact characters of a text, and the fixes on offer, best first. */
public record Diagnostic(Severity severity, Range range, Message message, List<Fix> fixes) {
    public static Diagnostic error(Range range, Message message, Fix... fixes) {
        return new Diagnostic(Severity.ERROR, range, message, List.of(fixes));
    }

    public static Diagnostic warning(Range range, Message message, Fix... fixes) {
        return new Diagnostic(Severity.WARNING, range, message, List.of(fixes));
    }

    public Diagnostic withFixes(List<Fix> others) {
        return new Diagnostic(severity, range, message, others);
    }

    /** The stable name of this kind of problem, such as {@code hv.missing-header}. */
    public String code() {
        return message.key();
    }
}
