package hvstudio.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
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

    @Test
    void aMoveThatFailsPutsBackTheFilesBeforeIt() throws Exception {
        Path old = Files.writeString(folder.resolve("a.wav"), "old");
        try (Staging staging = new Staging()) {
            for (String name : List.of("a.wav", "new/b.wav", "c.wav")) {
                staging.write(folder.resolve(name), false, out -> out.write('n'));
            }
            Files.createDirectories(folder.resolve("c.wav/in the way"));
            assertThatThrownBy(staging::commit).hasMessageContaining("c.wav");
        }
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.wav", "c.wav");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsOwnerAndGroup() throws Exception {
        Path file = Files.writeString(folder.resolve("a.hvs"), "old");
        Assumptions.assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can make another's file");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        Disk.save(file, new byte[] {'n'});
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 4321));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToAMissingFileIsFollowed() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link.hvs"), Path.of("a.hvs"));
        Disk.save(link, new byte[] {'n'});
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("a.hvs")).hasContent("n");
    }
}
