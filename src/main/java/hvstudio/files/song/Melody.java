package hvstudio.files.song;

import hvstudio.notation.Notations;
import hvstudio.notation.SungNote;
import hvstudio.phonology.Mora;
import hvstudio.phonology.Morae;
import hvstudio.phonology.Rime;
import hvstudio.reading.UserDictionary;
import hvstudio.source.DiagnosticList;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import hvstudio.voice.BuiltInVoices;
import hvstudio.voice.Voice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a part into one line of notes with morae, and notes what that loses. */
final class Melody {
    private static final List<Mora> LA = List.of(Morae.of("ら"));

    private final List<Message> remarks;

    Melody(List<Message> remarks) {
        this.remarks = remarks;
    }

    /** Of notes that start together the top one is kept, and a note ends when the next starts. */
    List<Part.Note> topLine(List<Part.Note> all) {
        List<Part.Note> sorted = all.stream()
                .sorted(Comparator.comparingLong((Part.Note note) -> SungNote.steps(note.startMs()))
                        .thenComparingInt(note -> -note.key()))
                .toList();
        List<Part.Note> line = new ArrayList<>();
        int chords = 0;
        int brief = 0;
        for (Part.Note note : sorted) {
            Part.Note last = line.isEmpty() ? null : line.get(line.size() - 1);
            if (SungNote.steps(note.endMs()) <= SungNote.steps(note.startMs())) {
                brief++;
            } else if (last != null && SungNote.steps(last.startMs()) == SungNote.steps(note.startMs())) {
                line.set(
                        line.size() - 1,
                        new Part.Note(
                                last.startMs(),
                                last.endMs(),
                                last.key(),
                                last.lyric().isEmpty() ? note.lyric() : last.lyric()));
                chords++;
            } else {
                if (last != null && last.endMs() > note.startMs()) {
                    line.set(line.size() - 1, new Part.Note(last.startMs(), note.startMs(), last.key(), last.lyric()));
                }
                line.add(note);
            }
        }
        remark("song.dropped.chords", chords);
        remark("song.dropped.brief", brief);
        return line;
    }

    /** Sings the file's own lyrics, or ら if they are not Japanese. */
    List<SungNote> withOwnLyrics(List<Part.Note> line, UserDictionary dictionary) throws UserException {
        List<String> written = line.stream()
                .map(Part.Note::lyric)
                .filter(lyric -> !Lyrics.goesOn(lyric))
                .toList();
        boolean kana = written.stream().anyMatch(Lyrics::hasKana);
        // A few syllables of any language pass for romaji.
        boolean japanese = kana
                || (!written.isEmpty()
                        && 10
                                        * written.stream()
                                                .filter(lyric ->
                                                        !Lyrics.morae(lyric).isEmpty())
                                                .count()
                                >= 9L * written.size());
        if (!japanese) {
            remarks.add(Message.of("song.no-lyrics"));
        }
        List<List<Mora>> sung = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Part.Note note : line) {
            boolean goesOn = !written.isEmpty() && Lyrics.goesOn(note.lyric());
            List<Mora> morae = !japanese || goesOn
                    ? List.of()
                    : Lyrics.hasKanji(note.lyric())
                            ? Lyrics.supplied(note.lyric(), dictionary).stream()
                                    .flatMap(List::stream)
                                    .toList()
                            : Lyrics.morae(note.lyric());
            if (japanese && !goesOn && morae.isEmpty()) {
                unread.add(note.lyric());
            }
            sung.add(goesOn ? List.of(Mora.LONG) : morae.isEmpty() ? LA : morae);
        }
        if (!unread.isEmpty()) {
            remarks.add(Message.of("song.unread-lyrics", unread.size(), DiagnosticList.excerpt(unread.get(0))));
        }
        return sing(line, sung);
    }

    List<SungNote> with(List<Part.Note> line, List<List<Mora>> words) {
        remark("song.words-over", words.size() - line.size());
        remark("song.words-short", line.size() - words.size());
        return sing(
                line,
                IntStream.range(0, line.size())
                        .mapToObj(i -> i < words.size() ? words.get(i) : LA)
                        .toList());
    }

    private List<SungNote> sing(List<Part.Note> line, List<List<Mora>> words) {
        List<SungNote> notes = new ArrayList<>();
        int crowded = 0;
        for (int i = 0; i < line.size(); i++) {
            Part.Note note = line.get(i);
            List<Mora> morae = words.get(i).stream()
                    .filter(mora -> mora.rime() != Rime.LONG)
                    .toList();
            long room = SungNote.steps(note.endMs()) - SungNote.steps(note.startMs());
            crowded += (int) Math.max(0, morae.size() - room);
            notes.add(new SungNote(
                    note.startMs(),
                    note.endMs(),
                    note.key(),
                    i == 0 && morae.isEmpty() ? LA : morae.stream().limit(room).toList(),
                    Lyrics.startsPhrase(note.lyric())));
        }
        remark("song.dropped.morae", crowded);
        return notes;
    }

    /** Moves the whole melody by the fewest octaves that bring it into a voice's range, and then any note that is still outside. */
    List<SungNote> fitted(List<SungNote> notes, Voice voice) {
        int low = Notations.lowestKey(voice);
        int octaves = bestOctaves(notes, voice);
        if (octaves != 0) {
            remarks.add(Message.of(octaves > 0 ? "song.moved-up" : "song.moved-down", Math.abs(octaves), voice.id()));
        }
        remark("song.folded", (int) outside(notes, voice, octaves));
        return notes.stream()
                .map(note -> note.moved(12 * octaves))
                .map(note -> note.moved(
                        note.key() < low
                                ? 12 * ((low - note.key() + 11) / 12)
                                : -12 * (Math.max(0, note.key() - low - SungNote.RANGE + 12) / 12)))
                .toList();
    }

    /** K0 or K1, whichever needs less moving; where both serve, K1 sings a melody whose middle is above A3. */
    static Voice voiceFor(List<SungNote> notes) {
        boolean high = notes.stream()
                        .mapToInt(SungNote::key)
                        .sorted()
                        .skip(notes.size() / 2)
                        .findFirst()
                        .orElse(0)
                > 57;
        return Stream.of(high ? 1 : 0, high ? 0 : 1)
                .map(BuiltInVoices.all()::get)
                .min(Comparator.comparingLong((Voice voice) -> outside(notes, voice, bestOctaves(notes, voice)))
                        .thenComparingInt(voice -> Math.abs(bestOctaves(notes, voice))))
                .orElseThrow();
    }

    private static int bestOctaves(List<SungNote> notes, Voice voice) {
        return IntStream.rangeClosed(-8, 8)
                .boxed()
                .min(Comparator.comparingLong((Integer own) -> outside(notes, voice, own))
                        .thenComparingInt(Math::abs))
                .orElseThrow();
    }

    private static long outside(List<SungNote> notes, Voice voice, int octaves) {
        int low = Notations.lowestKey(voice) - 12 * octaves;
        return notes.stream()
                .filter(note -> note.key() < low || note.key() >= low + SungNote.RANGE)
                .count();
    }

    private void remark(String key, int count) {
        if (count > 0) {
            remarks.add(Message.of(key, count));
        }
    }
}
