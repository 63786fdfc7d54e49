package android.provider;

import android.content.ContentUris;
import android.net.Uri;

/**
 * The names and URIs of Android's media store, which file providers borrow. The device has no such
 * provider: the authority is free for an app to take.
 */
public final class MediaStore {
  public static final String AUTHORITY = "media";
  public static final String VOLUME_INTERNAL = "internal";
  public static final String VOLUME_EXTERNAL = "external";
  public static final String VOLUME_EXTERNAL_PRIMARY = "external_primary";
  public static final String ACTION_IMAGE_CAPTURE = "android.media.action.IMAGE_CAPTURE";
  public static final String ACTION_VIDEO_CAPTURE = "android.media.action.VIDEO_CAPTURE";
  public static final String EXTRA_OUTPUT = "output";
  public static final Uri AUTHORITY_URI = Uri.parse("content://" + AUTHORITY);

  public MediaStore() {}

  private static Uri collection(String volume, String path) {
    return AUTHORITY_URI.buildUpon().appendPath(volume).appendEncodedPath(path).build();
  }

  /** The columns of every kind of file. */
  public interface MediaColumns extends BaseColumns {
    String ALBUM = "album";
    String ARTIST = "artist";
    String BUCKET_DISPLAY_NAME = "bucket_display_name";
    String BUCKET_ID = "bucket_id";
    String DATA = "_data";
    String DATE_ADDED = "date_added";
    String DATE_EXPIRES = "date_expires";
    String DATE_MODIFIED = "date_modified";
    String DATE_TAKEN = "datetaken";
    String DISPLAY_NAME = "_display_name";
    String DOCUMENT_ID = "document_id";
    String DURATION = "duration";
    String HEIGHT = "height";
    String IS_FAVORITE = "is_favorite";
    String IS_PENDING = "is_pending";
    String IS_TRASHED = "is_trashed";
    String MIME_TYPE = "mime_type";
    String ORIENTATION = "orientation";
    String OWNER_PACKAGE_NAME = "owner_package_name";
    String RELATIVE_PATH = "relative_path";
    String SIZE = "_size";
    String TITLE = "title";
    String VOLUME_NAME = "volume_name";
    String WIDTH = "width";
  }

  /** Pictures. */
  public static final class Images {
    public Images() {}

    /** Their own columns. */
    public interface ImageColumns extends MediaColumns {
      String DESCRIPTION = "description";
      String IS_PRIVATE = "isprivate";
      String LATITUDE = "latitude";
      String LONGITUDE = "longitude";
    }

    /** The collection itself. */
    public static final class Media implements ImageColumns {
      public static final Uri EXTERNAL_CONTENT_URI = getContentUri(VOLUME_EXTERNAL);
      public static final Uri INTERNAL_CONTENT_URI = getContentUri(VOLUME_INTERNAL);
      public static final String CONTENT_TYPE = "vnd.android.cursor.dir/image";
      public static final String DEFAULT_SORT_ORDER = "bucket_display_name";

      public Media() {}

      public static Uri getContentUri(String volume) {
        return collection(volume, "images/media");
      }

      public static Uri getContentUri(String volume, long id) {
        return ContentUris.withAppendedId(getContentUri(volume), id);
      }
    }
  }

  /** Films. */
  public static final class Video {
    public Video() {}

    /** Their own columns. */
    public interface VideoColumns extends MediaColumns {
      String BOOKMARK = "bookmark";
      String CATEGORY = "category";
      String DESCRIPTION = "description";
      String IS_PRIVATE = "isprivate";
      String LANGUAGE = "language";
      String TAGS = "tags";
    }

    /** The collection itself. */
    public static final class Media implements VideoColumns {
      public static final Uri EXTERNAL_CONTENT_URI = getContentUri(VOLUME_EXTERNAL);
      public static final Uri INTERNAL_CONTENT_URI = getContentUri(VOLUME_INTERNAL);
      public static final String CONTENT_TYPE = "vnd.android.cursor.dir/video";
      public static final String DEFAULT_SORT_ORDER = "title";

      public Media() {}

      public static Uri getContentUri(String volume) {
        return collection(volume, "video/media");
      }

      public static Uri getContentUri(String volume, long id) {
        return ContentUris.withAppendedId(getContentUri(volume), id);
      }
    }
  }

  /** Sounds. */
  public static final class Audio {
    public Audio() {}

    /** Their own columns. */
    public interface AudioColumns extends MediaColumns {
      String ALBUM_ID = "album_id";
      String ARTIST_ID = "artist_id";
      String IS_ALARM = "is_alarm";
      String IS_MUSIC = "is_music";
      String IS_NOTIFICATION = "is_notification";
      String IS_PODCAST = "is_podcast";
      String IS_RINGTONE = "is_ringtone";
      String TRACK = "track";
      String YEAR = "year";
    }

    /** The collection itself. */
    public static final class Media implements AudioColumns {
      public static final Uri EXTERNAL_CONTENT_URI = getContentUri(VOLUME_EXTERNAL);
      public static final Uri INTERNAL_CONTENT_URI = getContentUri(VOLUME_INTERNAL);
      public static final String CONTENT_TYPE = "vnd.android.cursor.dir/audio";
      public static final String DEFAULT_SORT_ORDER = "title_key";

      public Media() {}

      public static Uri getContentUri(String volume) {
        return collection(volume, "audio/media");
      }

      public static Uri getContentUri(String volume, long id) {
        return ContentUris.withAppendedId(getContentUri(volume), id);
      }
    }
  }

  /** Files of any kind. */
  public static final class Files {
    public Files() {}

    /** Their own columns. */
    public interface FileColumns extends MediaColumns {
      String MEDIA_TYPE = "media_type";
      String PARENT = "parent";
      int MEDIA_TYPE_NONE = 0;
      int MEDIA_TYPE_IMAGE = 1;
      int MEDIA_TYPE_AUDIO = 2;
      int MEDIA_TYPE_VIDEO = 3;
      int MEDIA_TYPE_DOCUMENT = 6;
    }

    public static Uri getContentUri(String volume) {
      return collection(volume, "file");
    }

    public static Uri getContentUri(String volume, long id) {
      return ContentUris.withAppendedId(getContentUri(volume), id);
    }
  }

  /** Downloaded files. */
  public static final class Downloads implements MediaColumns {
    public static final Uri EXTERNAL_CONTENT_URI = getContentUri(VOLUME_EXTERNAL);
    public static final Uri INTERNAL_CONTENT_URI = getContentUri(VOLUME_INTERNAL);

    private Downloads() {}

    public static Uri getContentUri(String volume) {
      return collection(volume, "downloads");
    }
  }
}
