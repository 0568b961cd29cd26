package hvstudio.files.imports;

import hvstudio.notation.ImportedLine;
import hvstudio.source.UserException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of speakers and their lines, as Yukkuri MovieMaker and spreadsheets write it. */
final class DialogueTable {
    private static final Pattern SPEAKER_HEADING = Pattern.compile("(?i)name|speaker|character|名前|話者|キャラ(クター)?名?");
    private static final Pattern TEXT_HEADING = Pattern.compile("(?i)text|line|dialogue|セリフ|せりふ|台詞|テキスト|本文");
    /** Spreadsheets part cells with semicolons in some countries, and with tabs when they save Unicode text. */
    private static final Pattern FIRST_DELIMITER = Pattern.compile("(?m)^(?!#)(?:\"[^\"\n]*+\"|[^,;\t\n]*+)([,;\t])");

    private static final Pattern EXCEL_HINT = Pattern.compile("sep=(.)(?=\n)");
    private static final int LONGEST_NAME = 40;

    private DialogueTable() {}

    static List<ImportedLine> read(String name, String text, boolean tabs) throws UserException {
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        char delimiter =
                hinted ? hint.group(1).charAt(0) : tabs && text.contains("\t") ? '\t' : commonestDelimiter(text);
        List<Rows.Row> rows = Rows.read(name, hinted ? text.substring(hint.end()) : text, delimiter);
        int speaker = rows.isEmpty() ? -1 : column(rows.get(0), SPEAKER_HEADING);
        int speech = rows.isEmpty() ? -1 : column(rows.get(0), TEXT_HEADING);
        boolean headed = speaker >= 0 && speech >= 0;
        List<ImportedLine> lines = new ArrayList<>();
        for (Rows.Row row : rows.subList(headed ? 1 : 0, rows.size())) {
            List<String> cells = row.cells();
            boolean named = headed || (cells.size() > 1 && cells.get(0).length() <= LONGEST_NAME);
            // With no headings, further cells are a line whose commas nobody quoted.
            String said = headed
                    ? cell(row, speech)
                    : String.join(
                            delimiter == '\t' ? " " : String.valueOf(delimiter),
                            cells.subList(named ? 1 : 0, cells.size()));
            lines.add(new ImportedLine(
                    row.line(),
                    named ? oneLine(cell(row, headed ? speaker : 0)) : "",
                    OptionalLong.empty(),
                    oneLine(said),
                    true));
        }
        return lines;
    }

    private static char commonestDelimiter(String text) {
        List<String> found = FIRST_DELIMITER
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
        return Collections.max(
                        List.of(",", "\t", ";"), Comparator.comparingInt(own -> Collections.frequency(found, own)))
                .charAt(0);
    }

    private static int column(Rows.Row row, Pattern heading) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> heading.matcher(row.cells().get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    private static String cell(Rows.Row row, int column) {
        return column < row.cells().size() ? row.cells().get(column) : "";
    }

    private static String oneLine(String cell) {
        return cell.replaceAll("\\R+", " ");
    }
}
