package hvstudio.files.song;

import hvstudio.source.Message;
import java.util.List;

/**
 * One track or staff of a song, as its file has it.
 *
 * @param dropped what the file has for this part that we do not sing
 * @param marked whether the file names it as the melody
 */
public record Part(String name, List<Note> notes, List<Message> dropped, boolean marked) {
    /** {@code lyric} is empty if there is none. */
    public record Note(double startMs, double endMs, int key, String lyric) {}

    public long lyricCount() {
        return notes.stream().filter(note -> !note.lyric().isBlank()).count();
    }
}
