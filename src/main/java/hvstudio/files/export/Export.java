package hvstudio.files.export;

import hvstudio.files.Disk;
import hvstudio.files.Staging;
import hvstudio.files.TextFile;
import hvstudio.files.UnencodableException;
import hvstudio.notation.Script;
import hvstudio.prosody.TimeSpan;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.synth.SampleStream;
import hvstudio.synth.Synthesizer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One export of a script, or of a stretch of it.
 *
 * @param originals subtitles for the script's lines, in place of its own; may be empty
 */
public record Export(Script script, TimeSpan span, List<String> originals, Options options) {
    /**
     * What is written, and how it is cut.
     *
     * @param split whether each spoken line has a WAV of its own, with its own labels and text
     * @param sentences whether files and cues end with each sentence too
     * @param names the names of split files, which then share one file of subtitles; null for plain numbers
     * @param text the blank file in whose form each WAV's words are written beside it; null for none
     * @param events whether the user events are listed beside each WAV
     */
    public record Options(
            int rateHz,
            boolean labels,
            boolean subtitles,
            boolean split,
            boolean sentences,
            @Nullable NamePattern names,
            @Nullable TextFile text,
            boolean events) {
        public static final Options DEFAULT = new Options(Synthesizer.DEFAULT_RATE_HZ, false, false, false);

        public Options(int rateHz, boolean labels, boolean subtitles, boolean split) {
            this(rateHz, labels, subtitles, split, false, null, null);
        }

        public Options(
                int rateHz,
                boolean labels,
                boolean subtitles,
                boolean split,
                boolean sentences,
                @Nullable NamePattern names,
                @Nullable TextFile text) {
            this(rateHz, labels, subtitles, split, sentences, names, text, false);
        }

        /** Whether it is one WAV and nothing else. */
        public boolean isOneFile() {
            return !labels && !subtitles && !split && text == null && !events;
        }
    }

    private static final int MOST_NAMED = 12;

    private record Part(Path wav, TimeSpan span, List<SpokenLine> lines) {}

    /** A file that goes with the sound. */
    private record Companion(Path path, Staging.Content content) {}

    /** Every file that {@link #to} would write. */
    public List<Path> files(Path wav) throws UserException {
        List<Path> files = new ArrayList<>();
        List<Part> parts = checkedParts(wav);
        for (Part part : parts) {
            files.add(part.wav());
            companions(part).forEach(own -> files.add(own.path()));
        }
        sharedSubtitles(wav, parts).ifPresent(own -> files.add(own.path()));
        return files;
    }

    /** Names the numbered files beside those of a split that it does not write, which a video editor would take for its own. */
    public Optional<Message> leftOver(Path wav) throws UserException {
        NamePattern pattern = options.names();
        Optional<String> stems = pattern == null
                ? Optional.of(Pattern.quote(Disk.stem(wav)) + "_[0-9]{3,}")
                : pattern.expression(Disk.stem(wav));
        if (!options.split() || stems.isEmpty()) {
            return Optional.empty();
        }
        Set<String> own = files(wav).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.toSet());
        Predicate<String> numbered = Pattern.compile(stems.get() + "\\.(wav|lab|srt|txt|events\\.txt)")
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
                for (Companion own : companions(part)) {
                    staging.write(own.path(), false, own.content());
                }
            }
            Optional<Companion> shared = sharedSubtitles(wav, parts);
            if (shared.isPresent()) {
                staging.write(shared.get().path(), false, shared.get().content());
            }
            staging.commit();
        }
        return parts.stream().map(Part::wav).toList();
    }

    private boolean sharesSubtitles() {
        return options.split() && options.names() != null;
    }

    private List<Companion> companions(Part part) throws UserException {
        List<Companion> found = new ArrayList<>();
        if (options.labels()) {
            found.add(new Companion(beside(part.wav(), ".lab"), out -> Labels.write(script.score(), part.span(), out)));
        }
        if (options.subtitles() && !sharesSubtitles()) {
            found.add(new Companion(
                    beside(part.wav(), ".srt"),
                    out -> Subtitles.write(part.lines(), part.span().startMicros(), out)));
        }
        if (options.events()) {
            found.add(new Companion(
                    beside(part.wav(), ".events.txt"), out -> EventLabels.write(script.score(), part.span(), out)));
        }
        TextFile form = options.text();
        if (form != null) {
            Path path = beside(part.wav(), ".txt");
            try {
                byte[] bytes = form.encode(
                        part.lines().stream().map(SpokenLine::caption).collect(Collectors.joining("\n")));
                found.add(new Companion(path, out -> out.write(bytes)));
            } catch (UnencodableException e) {
                throw new UserException(Message.of("files.about", path, e.message()), e);
            }
        }
        return found;
    }

    private Optional<Companion> sharedSubtitles(Path wav, List<Part> parts) {
        List<SpokenLine> lines =
                parts.stream().flatMap(part -> part.lines().stream()).toList();
        return options.subtitles() && sharesSubtitles()
                ? Optional.of(
                        new Companion(beside(wav, ".srt"), out -> Subtitles.write(lines, span.startMicros(), out)))
                : Optional.empty();
    }

    private List<Part> checkedParts(Path wav) throws UserException {
        if (!options.isOneFile() && Disk.isSpecial(wav)) {
            throw new UserException(Message.of("export.nothing-beside", wav));
        }
        List<Part> parts = parts(wav);
        for (Part part : parts) {
            Wav.checkFits(part.span(), options.rateHz());
        }
        return parts;
    }

    private List<Part> parts(Path wav) throws UserException {
        List<SpokenLine> lines =
                options.isOneFile() ? List.of() : SpokenLine.in(script, span, originals, options.sentences());
        if (!options.split()) {
            return List.of(new Part(wav, span, lines));
        }
        String numbering = "%0" + Math.max(3, String.valueOf(lines.size()).length()) + "d";
        NamePattern pattern = options.names();
        Set<String> used = new HashSet<>();
        List<Part> parts = new ArrayList<>();
        for (SpokenLine line : lines) {
            String number = String.format(Locale.ROOT, numbering, parts.size() + 1);
            String name = pattern == null
                    ? Disk.stem(wav) + "_" + number
                    : pattern.fill(number, Disk.stem(wav), line.speaker(), line.caption());
            // Some file systems tell no capitals from small letters.
            while (!used.add(name.toLowerCase(Locale.ROOT))) {
                name += "_" + number;
            }
            parts.add(new Part(wav.resolveSibling(Disk.path(name + ".wav")), line.whole(), List.of(line)));
        }
        return parts;
    }

    private static Path beside(Path wav, String ending) {
        return wav.resolveSibling(Disk.stem(wav) + ending);
    }
}
