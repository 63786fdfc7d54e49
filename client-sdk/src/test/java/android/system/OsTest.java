package android.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OsTest {
  @TempDir Path folder;

  @Test
  void descriptorCalls() throws Exception {
    FileDescriptor fd = Os.open(folder + "/f", OsConstants.O_RDWR | OsConstants.O_CREAT, 0600);
    assertThat(Os.write(fd, new byte[] {1, 2, 3}, 0, 3)).isEqualTo(3);
    Os.ftruncate(fd, 5);
    assertThat(Os.fstat(fd).st_size).isEqualTo(5);
    assertThat(Os.lseek(fd, -3, OsConstants.SEEK_END)).isEqualTo(2);
    byte[] rest = new byte[3];
    assertThat(Os.read(fd, rest, 0, 3)).isEqualTo(3);
    assertThat(rest).containsExactly(3, 0, 0);
    assertThat(Os.read(fd, rest, 0, 3)).isZero();
    Os.close(fd);
    assertThatThrownBy(() -> Os.close(fd)).hasMessage("close failed: EBADF (Bad file descriptor)");
  }

  @Test
  void pathCalls() throws Exception {
    Os.mkdir(folder + "/d", 0700);
    Os.symlink("d", folder + "/link");
    assertThat(Os.readlink(folder + "/link")).isEqualTo("d");
    assertThat(OsConstants.S_ISLNK(Os.lstat(folder + "/link").st_mode)).isTrue();
    assertThat(Os.stat(folder + "/link").st_mode).isEqualTo(OsConstants.S_IFDIR | 0700);
    assertThatThrownBy(() -> Os.mkdir(folder + "/d", 0700))
        .hasMessage("mkdir failed: EEXIST (File exists)");
    assertThatThrownBy(() -> Os.open(folder + "/link", OsConstants.O_NOFOLLOW, 0))
        .hasMessageContaining("ELOOP");
    Os.remove(folder + "/d");
    assertThatThrownBy(() -> Os.access(folder + "/link", OsConstants.F_OK))
        .hasMessageContaining("ENOENT");
  }

  @Test
  void pipeCannotSeek() throws Exception {
    FileDescriptor[] ends = Os.pipe();
    assertThatThrownBy(() -> Os.lseek(ends[0], 0, OsConstants.SEEK_CUR))
        .hasMessage("lseek failed: ESPIPE (Illegal seek)");
    Os.close(ends[0]);
    Os.close(ends[1]);
  }

  @Test
  void streamStillOwnsItsDescriptorAfterACall() throws Exception {
    FileOutputStream out = new FileOutputStream(folder.resolve("f").toFile());
    Os.fsync(out.getFD());
    out.close();
    assertThat(out.getFD().valid()).isFalse();
  }

  @Test
  void allocationOnlyGrowsAFile() throws Exception {
    FileDescriptor fd = Os.open(folder + "/f", OsConstants.O_RDWR | OsConstants.O_CREAT, 0600);
    Os.posix_fallocate(fd, 2, 3);
    Os.posix_fallocate(fd, 0, 1);
    assertThat(Os.fstat(fd).st_size).isEqualTo(5);
    assertThatThrownBy(() -> Os.posix_fallocate(fd, 0, 0)).hasMessageContaining("EINVAL");
    Os.close(fd);
  }

  @Test
  void statHasFractionsOfASecond() throws Exception {
    Files.setLastModifiedTime(folder, FileTime.fromMillis(7_250));
    StructStat stat = Os.stat(folder.toString());
    assertThat(stat.st_mtime).isEqualTo(7);
    assertThat(stat.st_mtim).isEqualTo(new StructTimespec(7, 250_000_000));
  }
}
