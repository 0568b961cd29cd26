package hvstudio.shared;

import static org.assertj.core.api.Assertions.assertThat;

import hvstudio.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every row of {@code real/text.tsv}, through the command line. */
class RealTextCheck {
    @TempDir
    Path home;

    /** Where a row describes what is right, a pattern for it. */
    private static String pattern(String input, String right) {
        if (input.contains("://") && right.startsWith("skip")) {
            return "[^あ]*ゆーあーるえる[^あ]*";
        }
        return right.contains("わらわら")
                ? right.replaceFirst(" then.*|^a short.*", "") + "(わら){0,2}"
                : right.replaceFirst(",.*", "").replace("…", "");
    }

    @Test
    void everyRowHolds() throws IOException {
        List<List<String>> rows = Shared.rows("real/text.tsv");
        assertThat(rows).hasSizeGreaterThan(70);
        for (List<String> row : rows.subList(1, rows.size())) {
            String[] right = row.get(2).split(", with the entry ", -1);
            Files.writeString(
                    home.resolve("user.dictionary"), "hvstudio-dictionary 1\n" + (right.length > 1 ? right[1] : ""));
            Run run = Run.of(home, row.get(1), "convert", "-", "--from", "text", "--to", "aquestalk");
            assertThat(run.out().replaceAll("[^ぁ-ゖー]", "")).as(row.get(1)).matches(pattern(row.get(1), right[0]));
            assertThat(run.err().contains("URL")).as(row.get(1)).isEqualTo(right[0].contains("diagnostic"));
        }
    }
}
