package android.system;

/** What {@link Os#stat} tells of a file. Times are in seconds. */
public final class StructStat {
  public final long st_dev;
  public final long st_ino;
  public final int st_mode;
  public final long st_nlink;
  public final int st_uid;
  public final int st_gid;
  public final long st_rdev;
  public final long st_size;
  public final long st_atime;
  public final long st_mtime;
  public final long st_ctime;
  public final long st_blksize;
  public final long st_blocks;

  public StructStat(
      long dev,
      long ino,
      int mode,
      long nlink,
      int uid,
      int gid,
      long rdev,
      long size,
      long atime,
      long mtime,
      long ctime,
      long blksize,
      long blocks) {
    st_dev = dev;
    st_ino = ino;
    st_mode = mode;
    st_nlink = nlink;
    st_uid = uid;
    st_gid = gid;
    st_rdev = rdev;
    st_size = size;
    st_atime = atime;
    st_mtime = mtime;
    st_ctime = ctime;
    st_blksize = blksize;
    st_blocks = blocks;
  }
}
