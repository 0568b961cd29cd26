package hvstudio.notation;

import java.util.OptionalLong;

/**
 * A line of speech from a table or from subtitles.
 *
 * @param line where it stood in its file, counted from 0, so that diagnostics can name the same line
 * @param speaker empty if it has none
 * @param atMs when it starts, if it is timed
 * @param marked whether marks in its text are meant as marks
 */
public record ImportedLine(int line, String speaker, OptionalLong atMs, String text, boolean marked) {}
