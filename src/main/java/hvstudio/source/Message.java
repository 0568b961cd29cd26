package hvstudio.source;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words for a person, put into a language only when shown.
 *
 * <p>The key {@code area.name} lives in {@code hvstudio/messages/area.properties} and {@code area_ja.properties}.
 * {@code {0}} stands for the first argument, which may be another message; nothing else in a pattern is special.
 */
public record Message(String key, List<Object> arguments) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** The message in Japanese for a Japanese locale, otherwise in English. */
    public String text(Locale locale) {
        String bundle = "hvstudio.messages." + key.substring(0, key.indexOf('.'));
        String pattern = ResourceBundle.getBundle(bundle, locale, NO_FALLBACK).getString(key);
        return PLACEHOLDER.matcher(pattern).replaceAll(match -> {
            Object argument = arguments.get(Integer.parseInt(match.group(1)));
            return Matcher.quoteReplacement(
                    argument instanceof Message inner ? inner.text(locale) : argument.toString());
        });
    }
}
