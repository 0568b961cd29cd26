package hvstudio.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheOldFileWholeAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.hvs"), "old");
        assertThatThrownBy(() -> {
                    try (Staging staging = new Staging()) {
                        staging.write(folder.resolve("b.hvs"), true, out -> out.write(1));
                        staging.write(file, true, out -> {
                            out.write(new byte[100_000]);
                            throw new IOException("No space left on device");
                        });
                        staging.commit();
                    }
                })
                .hasMessage("Cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.hvs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingFollowsLinksKeepsPermissionsAndRespectsReadOnly() throws Exception {
        Path file = Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("a.hvs"), "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.hvs"), file);
        Disk.save(link, new byte[] {'n'});
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> Disk.save(file, new byte[0])).hasMessageContaining("read-only");
        assertThat(file).hasContent("n");
    }
}
