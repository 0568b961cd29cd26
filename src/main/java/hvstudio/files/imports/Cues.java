package hvstudio.files.imports;

import hvstudio.notation.ImportedLine;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cues of SubRip and WebVTT subtitles. */
final class Cues {
    private static final String TIME = "(?:([0-9]{1,3}):)?([0-9]{1,2}):([0-9]{1,2})(?:[,.:]([0-9]{1,3}))?";
    private static final Pattern TIMING = Pattern.compile("\\s*" + TIME + "\\s*-->.*");
    private static final Pattern START = Pattern.compile("\\s*+(?:WEBVTT\\b|[0-9]+\\s*\n\\s*" + TIME + " *-->)");
    private static final Pattern VOICE = Pattern.compile("<v(?:\\.[^\\s>]+)?\\s+([^>]+)>");
    private static final Pattern STYLING = Pattern.compile(
            "(?i)<rt>.*?(?:</rt>|(?=</ruby>))|</?(?:[biusvc]|font|lang|ruby)(?:[ .][^<>]*)?>|<[0-9:.]{7,12}>|\\{\\\\[^{}]*}");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "nbsp", " ", "quot", "\"", "lrm", "", "rlm", "");
    private static final Pattern ENTITY = Pattern.compile("&([a-z]{2,4});");
    private static final long LATEST_MS = 86_400_000;

    private Cues() {}

    static boolean areIn(String text) {
        return START.matcher(text).lookingAt();
    }

    static boolean anyIn(String text) {
        return text.lines().anyMatch(line -> isTiming(line.strip()));
    }

    static List<ImportedLine> read(String name, String text) throws UserException {
        List<String> lines = text.lines().map(String::strip).toList();
        boolean webVtt = text.stripLeading().startsWith("WEBVTT");
        List<ImportedLine> cues = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            if (!isTiming(lines.get(at))) {
                continue;
            }
            Matcher timing = TIMING.matcher(lines.get(at));
            if (!timing.matches() || ms(timing) > LATEST_MS) {
                throw new UserException(Message.of("files.import.bad-time", name, at + 1));
            }
            List<String> words = new ArrayList<>();
            // Hand-made SubRip has blank lines inside cues, and none between them.
            for (int next = at + 1;
                    next < lines.size()
                            && !isTiming(lines.get(next))
                            && !isNumber(lines, next)
                            && !(webVtt && lines.get(next).isEmpty());
                    next++) {
                words.add(lines.get(next));
            }
            cues.add(cue(at + 1, ms(timing), String.join("\n", words)));
        }
        if (cues.isEmpty() && !text.isBlank()) {
            throw new UserException(Message.of("files.import.no-cues", name));
        }
        return cues;
    }

    /** Also true of one that is mistyped, which must not be spoken as part of the cue before. */
    private static boolean isTiming(String line) {
        return line.matches("[0-9０-９]+[:：].*(?:-->|->|→|—>).*");
    }

    private static boolean isNumber(List<String> lines, int at) {
        return lines.get(at).matches("\uFEFF?[0-9]+") && at + 1 < lines.size() && isTiming(lines.get(at + 1));
    }

    private static long ms(Matcher time) {
        long seconds = 3600 * Long.parseLong(Objects.toString(time.group(1), "0"))
                + 60 * Long.parseLong(time.group(2))
                + Long.parseLong(time.group(3));
        return 1000 * seconds + Long.parseLong((Objects.toString(time.group(4), "") + "000").substring(0, 3));
    }

    private static ImportedLine cue(int line, long atMs, String marked) {
        Matcher voice = VOICE.matcher(marked);
        String plain = ENTITY.matcher(STYLING.matcher(marked).replaceAll(""))
                .replaceAll(found -> Matcher.quoteReplacement(ENTITIES.getOrDefault(found.group(1), found.group())));
        // A line that was wrapped to fit the screen has no space in it, unless it is in Latin letters.
        String joined = plain.strip()
                .replaceAll("(?<=\\p{Graph})\n+(?=\\p{Graph})", " ")
                .replace("\n", "");
        return new ImportedLine(line, voice.find() ? voice.group(1).strip() : "", OptionalLong.of(atMs), joined, false);
    }
}
