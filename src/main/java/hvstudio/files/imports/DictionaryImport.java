package hvstudio.files.imports;

import hvstudio.reading.UserDictionary;
import hvstudio.source.DiagnosticList;
import hvstudio.source.Message;
import hvstudio.source.UserException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Another program's dictionary, added to ours. A word that ours has already stays as it is.
 *
 * @param remarks one for each row that was not taken or was changed, in the file's order
 */
public record DictionaryImport(UserDictionary merged, int taken, int rows, List<Message> remarks) {
    public static DictionaryImport of(String name, String text, UserDictionary own) throws UserException {
        List<ForeignWords.Row> rows = ForeignWords.read(name, text);
        Set<String> had =
                own.entries().stream().map(entry -> folded(entry.word())).collect(Collectors.toSet());
        Map<String, Integer> takenFrom = new HashMap<>();
        Map<Integer, UserDictionary.Entry> taken = new TreeMap<>();
        Map<Integer, Message> remarks = new TreeMap<>();
        for (ForeignWords.Row row : rows.stream()
                .sorted(Comparator.comparingDouble(ForeignWords.Row::rank))
                .toList()) {
            Message remark;
            try {
                UserDictionary.Entry entry = checked(row, had, takenFrom);
                taken.put(row.place(), entry);
                takenFrom.put(folded(row.word()), row.place());
                remark = row.joined()
                        ? Message.of("files.import.joined", entry.phrase().marked())
                        : null;
            } catch (UserException e) {
                remark = Message.of("files.import.left-out", e.message());
            }
            if (remark != null) {
                remarks.put(
                        row.place(),
                        Message.of("files.import.row", row.place(), DiagnosticList.excerpt(row.word()), remark));
            }
        }
        UserDictionary merged = new UserDictionary(
                Stream.concat(own.entries().stream(), taken.values().stream()).toList());
        return new DictionaryImport(merged, taken.size(), rows.size(), List.copyOf(remarks.values()));
    }

    private static UserDictionary.Entry checked(ForeignWords.Row row, Set<String> had, Map<String, Integer> takenFrom)
            throws UserException {
        Integer rival = takenFrom.get(folded(row.word()));
        if (row.fault() != null) {
            throw new UserException(row.fault());
        }
        if (row.word().indexOf('\uFFFD') >= 0) {
            throw new UserException(Message.of("files.import.garbled"));
        }
        if (rival != null || had.contains(folded(row.word()))) {
            throw new UserException(
                    rival == null
                            ? Message.of("files.import.had-already")
                            : Message.of("files.import.outranked", rival));
        }
        return UserDictionary.Entry.checked(row.word(), row.reading(), row.accent());
    }

    private static String folded(String word) {
        return Normalizer.normalize(word.strip(), Normalizer.Form.NFKC);
    }

    public Message summary() {
        return Message.of("files.import.summary", taken, rows);
    }
}
