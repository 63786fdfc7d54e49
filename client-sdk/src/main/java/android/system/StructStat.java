package android.system;

/** What {@link Os#stat} tells of a file. The {@code long} times are in seconds. */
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
  public final StructTimespec st_atim;
  public final StructTimespec st_mtim;
  public final StructTimespec st_ctim;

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
    this(
        dev,
        ino,
        mode,
        nlink,
        uid,
        gid,
        rdev,
        size,
        new StructTimespec(atime, 0),
        new StructTimespec(mtime, 0),
        new StructTimespec(ctime, 0),
        blksize,
        blocks);
  }

  public StructStat(
      long dev,
      long ino,
      int mode,
      long nlink,
      int uid,
      int gid,
      long rdev,
      long size,
      StructTimespec atime,
      StructTimespec mtime,
      StructTimespec ctime,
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
    st_atim = atime;
    st_atime = atime.tv_sec;
    st_mtim = mtime;
    st_mtime = mtime.tv_sec;
    st_ctim = ctime;
    st_ctime = ctime.tv_sec;
    st_blksize = blksize;
    st_blocks = blocks;
  }
}
