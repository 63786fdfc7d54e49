package android.content;

import android.net.Uri;
import android.os.Parcelable;
import android.os.StrictMode;
import android.os.UserHandle;
import android.text.TextUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happens to the URIs in an intent on its way to another app or user. */
final class IntentContent {
  private static final String EXTRA_OUTPUT = "output";
  private static final Set<String> CAPTURE_ACTIONS =
      Set.of(
          "android.media.action.IMAGE_CAPTURE",
          "android.media.action.IMAGE_CAPTURE_SECURE",
          "android.media.action.VIDEO_CAPTURE");

  /** Actions whose data is a file by definition. */
  private static final Pattern FILE_ACTIONS =
      Pattern.compile(
          "android\\.intent\\.action\\.(MEDIA_(REMOVED|UNMOUNTED|CHECKING|NOFS|MOUNTED|SHARED|UNSHARED|BAD_REMOVAL|UNMOUNTABLE|EJECT|SCANNER_(STARTED|FINISHED|SCAN_FILE))|PACKAGE_(NEEDS_VERIFICATION|NEEDS_INTEGRITY_VERIFICATION|VERIFIED|ENABLE_ROLLBACK))");

  private IntentContent() {}

  /** The chooser needs the target's grants itself, to be able to pass them on. */
  static Intent chooser(Intent target, @Nullable CharSequence title) {
    Intent chooser = new Intent(Intent.ACTION_CHOOSER).putExtra(Intent.EXTRA_INTENT, target);
    if (title != null) {
      chooser.putExtra(Intent.EXTRA_TITLE, title);
    }
    int grants = target.getFlags() & Intent.IMMUTABLE_FLAGS;
    ClipData clip = target.getClipData();
    if (clip == null && target.getData() != null) {
      clip =
          new ClipData(
              null,
              Stream.ofNullable(target.getType()).toArray(String[]::new),
              new ClipData.Item(target.getData()));
    }
    if (grants != 0 && clip != null) {
      chooser.addFlags(grants).setClipData(clip);
    }
    return chooser;
  }

  static boolean migrateToClip(Intent intent) {
    if (intent.readable().isParcelled() || intent.getClipData() != null) {
      return false;
    }
    String action = TextUtils.emptyIfNull(intent.getAction());
    try {
      return switch (action) {
        case Intent.ACTION_CHOOSER -> migrateChoices(intent);
        case Intent.ACTION_SEND -> share(intent, sentItem(intent));
        case Intent.ACTION_SEND_MULTIPLE -> share(intent, sentItems(intent));
        default -> CAPTURE_ACTIONS.contains(action) && shareOutput(intent);
      };
    } catch (ClassCastException wrongKindOfExtra) {
      return false;
    }
  }

  private static boolean migrateChoices(Intent chooser) {
    boolean migrated =
        chooser.getParcelableExtra(Intent.EXTRA_INTENT) instanceof Intent target
            && migrateToClip(target);
    for (Parcelable choice :
        Objects.requireNonNullElse(
            chooser.getParcelableArrayExtra(Intent.EXTRA_INITIAL_INTENTS), new Parcelable[0])) {
      if (choice instanceof Intent initial) {
        migrated |= migrateToClip(initial);
      } else if (choice != null) {
        break;
      }
    }
    return migrated;
  }

  private static List<ClipData.Item> sentItem(Intent intent) {
    Uri stream = intent.getParcelableExtra(Intent.EXTRA_STREAM);
    CharSequence text = intent.getCharSequenceExtra(Intent.EXTRA_TEXT);
    String html = intent.getStringExtra(Intent.EXTRA_HTML_TEXT);
    return stream == null && text == null && html == null
        ? List.of()
        : List.of(new ClipData.Item(text, html, null, stream));
  }

  /** Nothing, unless the lists that are present agree in length. */
  private static List<ClipData.Item> sentItems(Intent intent) {
    List<Uri> streams = intent.getParcelableArrayListExtra(Intent.EXTRA_STREAM);
    List<CharSequence> texts = intent.getCharSequenceArrayListExtra(Intent.EXTRA_TEXT);
    List<String> html = intent.getStringArrayListExtra(Intent.EXTRA_HTML_TEXT);
    int[] lengths =
        Stream.<List<?>>of(streams, texts, html)
            .filter(Objects::nonNull)
            .mapToInt(List::size)
            .distinct()
            .toArray();
    return IntStream.range(0, lengths.length == 1 ? lengths[0] : 0)
        .mapToObj(
            i -> new ClipData.Item(itemAt(texts, i), itemAt(html, i), null, itemAt(streams, i)))
        .toList();
  }

  private static <T> @Nullable T itemAt(@Nullable List<T> list, int index) {
    return list == null ? null : list.get(index);
  }

  private static boolean share(Intent intent, List<ClipData.Item> items) {
    if (items.isEmpty()) {
      return false;
    }
    ClipData clip = new ClipData(null, new String[] {intent.getType()}, items.get(0));
    items.stream().skip(1).forEach(clip::addItem);
    intent.addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION).setClipData(clip);
    return true;
  }

  private static boolean shareOutput(Intent intent) {
    Uri output = intent.getParcelableExtra(EXTRA_OUTPUT);
    if (output != null) {
      intent
          .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION | Intent.FLAG_GRANT_WRITE_URI_PERMISSION)
          .setClipData(ClipData.newRawUri("", output));
    }
    return output != null;
  }

  static void checkLeaving(Intent intent, boolean leavingPackage) {
    intent.setAllowFds(false);
    Intent selector = intent.getSelector();
    if (selector != null) {
      checkLeaving(selector, leavingPackage);
    }
    ClipData clip = intent.getClipData();
    if (clip != null) {
      clip.prepareToLeaveProcess(leavingPackage);
    }
    if (!intent.readable().isParcelled()
        && intent.readable().get(Intent.EXTRA_INTENT) instanceof Intent nested) {
      checkLeaving(nested, leavingPackage);
    }
    String action = intent.getAction();
    if (leavingPackage && action != null && !FILE_ACTIONS.matcher(action).matches()) {
      checkExposure(intent.getData(), "Intent.getData()");
    }
  }

  static void checkExposure(@Nullable Uri uri, String location) {
    if (uri != null
        && "file".equals(uri.getScheme())
        && uri.getPath() != null
        && !uri.getPath().startsWith("/system/")
        && StrictMode.vmFileUriExposureEnabled()) {
      StrictMode.onFileUriExposed(uri, location);
    }
  }

  static void addUser(Intent intent, int user) {
    intent.setDataAndType(withUser(intent.getData(), user), intent.getType());
    ClipData clip = intent.getClipData();
    if (clip != null) {
      clip.fixUris(user);
    }
    String action = TextUtils.emptyIfNull(intent.getAction());
    if (action.equals(Intent.ACTION_SEND) || CAPTURE_ACTIONS.contains(action)) {
      String key = action.equals(Intent.ACTION_SEND) ? Intent.EXTRA_STREAM : EXTRA_OUTPUT;
      if (intent.getParcelableExtra(key) instanceof Uri uri) {
        intent.putExtra(key, withUser(uri, user));
      }
    } else if (action.equals(Intent.ACTION_SEND_MULTIPLE)) {
      List<Uri> streams = intent.getParcelableArrayListExtra(Intent.EXTRA_STREAM);
      if (streams != null) {
        intent.putParcelableArrayListExtra(
            Intent.EXTRA_STREAM,
            new ArrayList<>(streams.stream().map(uri -> withUser(uri, user)).toList()));
      }
    }
  }

  static @Nullable Uri withUser(@Nullable Uri uri, int user) {
    if (uri == null
        || user == UserHandle.USER_CURRENT
        || !"content".equals(uri.getScheme())
        || !TextUtils.isEmpty(uri.getUserInfo())) {
      return uri;
    }
    return uri.buildUpon().encodedAuthority(user + "@" + uri.getEncodedAuthority()).build();
  }
}
