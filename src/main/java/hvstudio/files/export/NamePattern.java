package hvstudio.files.export;

import hvstudio.source.DiagnosticList;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A pattern for the names of split files. Whatever is put into it makes one name that every system accepts. */
public record NamePattern(String pattern) {
    /** The form that video editors match. */
    public static final NamePattern FOR_VIDEO = new NamePattern("{n}_{speaker}_{text}");

    private static final Pattern FIELD = Pattern.compile("\\{(n|name|speaker|text)}");
    private static final Pattern UNSAFE = Pattern.compile("[\"*/:<>?\\\\|\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern RESERVED =
            Pattern.compile("(?i)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");
    private static final int MOST_OF_TEXT = 10;
    private static final int MOST_OF_NAME = 24;
    /** File systems allow 255, and an extension and a count may follow. */
    private static final int MOST_BYTES = 230;

    /** From what a person typed. */
    public static NamePattern checked(String typed) throws UserException {
        String rest = FIELD.matcher(typed).replaceAll("");
        if (typed.isBlank()
                || rest.contains("{")
                || rest.contains("}")
                || UNSAFE.matcher(rest).find()) {
            throw new UserException(Message.of("export.bad-pattern", DiagnosticList.excerpt(typed)));
        }
        return new NamePattern(typed.replaceFirst("(?i)(?<=.)\\.wav$", ""));
    }

    /** A name without its extension. Video editors part names at {@code _}, and take a speaker of digits for a time. */
    String fill(String number, String name, String speaker, String text) {
        Map<String, String> values = Map.of(
                "n", number,
                "name", cut(name, 2 * MOST_OF_NAME),
                "speaker", cut(speaker.replace('_', '-'), MOST_OF_NAME).replaceFirst("^(?=[0-9]*$)", "S"),
                "text", cut(text, MOST_OF_TEXT));
        String filled = FIELD.matcher(pattern)
                .replaceAll(field -> Matcher.quoteReplacement(values.getOrDefault(field.group(1), "")));
        while (filled.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            filled = filled.substring(0, filled.offsetByCodePoints(filled.length(), -1));
        }
        String trimmed = filled.replaceAll("^[-.\\s]+|[.\\s]+$", "");
        return trimmed.isEmpty() || RESERVED.matcher(trimmed).matches() ? number + "_" + trimmed : trimmed;
    }

    private static String cut(String text, int most) {
        String safe = UNSAFE.matcher(text).replaceAll("").strip();
        return safe.codePointCount(0, safe.length()) <= most
                ? safe
                : safe.substring(0, safe.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** A regular expression for the names that it could make; empty if it has no number, since any file might then match. */
    Optional<String> expression(String name) {
        String quoted = FIELD.matcher("\\Q" + pattern + "\\E")
                .replaceAll(field -> Matcher.quoteReplacement(
                        switch (field.group(1)) {
                            case "n" -> "\\E[0-9]{3,}\\Q";
                            case "name" -> cut(name, 2 * MOST_OF_NAME);
                            default -> "\\E.*\\Q";
                        }));
        return pattern.contains("{n}") ? Optional.of(quoted) : Optional.empty();
    }
}
