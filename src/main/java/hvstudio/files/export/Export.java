package hvstudio.files.export;

import hvstudio.files.Disk;
import hvstudio.files.Staging;
import hvstudio.notation.Script;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.synth.SampleStream;
import hvstudio.synth.Synthesizer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One export of a script, or of a stretch of it.
 *
 * @param originals for a script made from ordinary text, that text's lines, which become the subtitles
 */
public record Export(Script script, TimeSpan span, List<String> originals, Options options) {
    /** {@code split} makes a numbered WAV for each spoken line, each with its own labels and subtitles. */
    public record Options(int rateHz, boolean labels, boolean subtitles, boolean split) {
        public static final Options DEFAULT = new Options(Synthesizer.DEFAULT_RATE_HZ, false, false, false);
    }

    private static final int MOST_NAMED = 12;

    private record Part(Path wav, TimeSpan span, List<SpokenLine> lines) {}

    /** Every file that {@link #to} would write. */
    public List<Path> files(Path wav) throws UserException {
        List<Path> files = new ArrayList<>();
        for (Part part : checkedParts(wav)) {
            files.add(part.wav());
            if (options.labels()) {
                files.add(beside(part.wav(), ".lab"));
            }
            if (options.subtitles()) {
                files.add(beside(part.wav(), ".srt"));
            }
        }
        return files;
    }

    /** Names the numbered files beside those of a split that it does not write, which a video editor would take for its own. */
    public Optional<Message> leftOver(Path wav) throws UserException {
        if (!options.split()) {
            return Optional.empty();
        }
        Set<String> own = files(wav).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.toSet());
        Predicate<String> numbered = Pattern.compile(Pattern.quote(Disk.stem(wav)) + "_[0-9]{3,}\\.(wav|lab|srt)")
                .asMatchPredicate();
        List<String> names = Disk.list(wav.toAbsolutePath().resolveSibling("")).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> numbered.test(name) && !own.contains(name))
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Message.of(
                "export.left-over",
                names.size() <= MOST_NAMED
                        ? String.join(", ", names)
                        : Message.of("export.run-of-files", names.get(0), names.get(names.size() - 1), names.size())));
    }

    /**
     * Writes all the files or none, and returns the WAV files. {@code progress} is given the share done, and may
     * throw to cancel.
     */
    public List<Path> to(Path wav, DoubleConsumer progress) throws UserException {
        List<Part> parts = checkedParts(wav);
        double total = parts.stream()
                .mapToDouble(part -> (double) part.span().samples(options.rateHz()))
                .sum();
        AtomicLong done = new AtomicLong();
        try (Staging staging = new Staging()) {
            for (Part part : parts) {
                SampleStream stream = Synthesizer.openAhead(script.score(), part.span(), options.rateHz());
                staging.write(
                        part.wav(),
                        false,
                        out -> Wav.write(stream, out, count -> progress.accept(done.addAndGet(count) / total)));
                if (options.labels()) {
                    staging.write(
                            beside(part.wav(), ".lab"), false, out -> Labels.write(script.score(), part.span(), out));
                }
                if (options.subtitles()) {
                    staging.write(
                            beside(part.wav(), ".srt"),
                            false,
                            out -> Subtitles.write(part.lines(), part.span().startMicros(), out));
                }
            }
            staging.commit();
        }
        return parts.stream().map(Part::wav).toList();
    }

    private List<Part> checkedParts(Path wav) throws UserException {
        if ((options.labels() || options.subtitles() || options.split()) && Disk.isSpecial(wav)) {
            throw new UserException(Message.of("export.nothing-beside", wav));
        }
        List<Part> parts = parts(wav);
        for (Part part : parts) {
            Wav.checkFits(part.span(), options.rateHz());
        }
        return parts;
    }

    private List<Part> parts(Path wav) {
        List<SpokenLine> lines =
                options.split() || options.subtitles() ? SpokenLine.in(script, span, originals) : List.of();
        if (!options.split()) {
            return List.of(new Part(wav, span, lines));
        }
        String numbering = "_%0" + Math.max(3, String.valueOf(lines.size()).length()) + "d.wav";
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Part(
                        beside(wav, String.format(Locale.ROOT, numbering, i + 1)),
                        lines.get(i).whole(),
                        List.of(lines.get(i))))
                .toList();
    }

    private static Path beside(Path wav, String ending) {
        return wav.resolveSibling(Disk.stem(wav) + ending);
    }
}
