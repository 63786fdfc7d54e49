package android.content;

import android.net.Uri;
import android.os.UserHandle;
import android.text.TextUtils;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes an intent as text: for logs and messages (C3), and as an {@code intent:} URI. */
final class IntentText {
  private static final Pattern SCHEME = Pattern.compile("([a-zA-Z0-9.+-]+):");
  private static final Map<Class<?>, String> EXTRA_LETTERS =
      Map.of(
          String.class,
          "S",
          Boolean.class,
          "B",
          Byte.class,
          "b",
          Character.class,
          "c",
          Double.class,
          "d",
          Float.class,
          "f",
          Integer.class,
          "i",
          Long.class,
          "l",
          Short.class,
          "s");

  private IntentText() {}

  static String describe(
      Intent intent, boolean secure, boolean withComponent, boolean withExtras, boolean withClip) {
    Set<String> categories = intent.getCategories();
    Uri data = intent.getData();
    ClipData clip = intent.getClipData();
    int user = intent.getContentUserHint();
    StringJoiner text = new StringJoiner(" ");
    add(text, "act=", intent.getAction());
    add(text, "cat=", categories == null ? null : "[" + String.join(",", categories) + "]");
    add(text, "dat=", secure && data != null ? data.toSafeString() : data);
    add(text, "typ=", intent.getType());
    add(text, "id=", intent.getIdentifier());
    add(text, "flg=", hexFlags(intent));
    add(text, "pkg=", intent.getPackage());
    add(text, "cmp=", withComponent ? shortComponent(intent) : null);
    add(text, "clip=", clip == null ? null : "{" + clip.describe(secure || !withClip) + "}");
    add(text, "", withExtras && intent.hasExtras() ? "(has extras)" : null);
    add(text, "u=", user == UserHandle.USER_CURRENT ? null : user);
    Intent selector = intent.getSelector();
    // Android closes a brace here that it never opened.
    return text
        + (selector == null
            ? ""
            : " sel=" + describe(selector, secure, withComponent, withExtras, withClip) + "}");
  }

  static String uri(Intent intent, int flags) {
    if ((flags & Intent.URI_ANDROID_APP_SCHEME) != 0) {
      return appUri(intent);
    }
    String head = intent.getDataString();
    String scheme = null;
    if ((flags & Intent.URI_INTENT_SCHEME) != 0) {
      Matcher start = SCHEME.matcher(TextUtils.emptyIfNull(head));
      if (head == null) {
        head = "intent:";
      } else if (start.lookingAt()) {
        scheme = start.group(1);
        head = "intent:" + head.substring(start.end());
      }
    }
    return TextUtils.emptyIfNull(head)
        + fragment(intent, fields(intent, scheme, Intent.ACTION_VIEW, true));
  }

  private static String appUri(Intent intent) {
    if (intent.getPackage() == null) {
      throw new IllegalArgumentException(
          "Intent must include an explicit package name to build an android-app: " + intent);
    }
    StringJoiner head = new StringJoiner("").add("android-app://" + intent.getPackage());
    Uri data = intent.getData();
    add(head, "/", intent.getScheme());
    if (data != null && data.isAbsolute() && data.getEncodedAuthority() != null) {
      add(head, "/", data.getEncodedAuthority());
      add(head, "", data.getEncodedPath());
      add(head, "?", data.getEncodedQuery());
      add(head, "#", data.getEncodedFragment());
    }
    String impliedAction = intent.getScheme() == null ? Intent.ACTION_MAIN : Intent.ACTION_VIEW;
    return head + fragment(intent, fields(intent, null, impliedAction, false));
  }

  private static String fragment(Intent intent, String fields) {
    Intent selector = intent.getSelector();
    String all =
        selector == null
            ? fields
            : fields + "SEL;" + fields(selector, selector.getScheme(), null, true);
    return all.isEmpty() ? "" : "#Intent;" + all + "end";
  }

  private static String fields(
      Intent intent, @Nullable String scheme, @Nullable String impliedAction, boolean withPackage) {
    StringJoiner text = new StringJoiner(";", "", ";").setEmptyValue("");
    add(text, "scheme=", scheme);
    add(
        text,
        "action=",
        Objects.equals(intent.getAction(), impliedAction) ? null : Uri.encode(intent.getAction()));
    for (String category : Objects.requireNonNullElse(intent.getCategories(), Set.<String>of())) {
      add(text, "category=", Uri.encode(category));
    }
    add(text, "type=", Uri.encode(intent.getType(), "/"));
    add(text, "identifier=", Uri.encode(intent.getIdentifier(), "/"));
    add(text, "launchFlags=", hexFlags(intent));
    add(text, "package=", withPackage ? Uri.encode(intent.getPackage()) : null);
    add(text, "component=", Uri.encode(shortComponent(intent), "/"));
    for (String key : intent.readable().keySet()) {
      Object value = intent.readable().get(key);
      if (value != null && EXTRA_LETTERS.containsKey(value.getClass())) {
        add(
            text,
            EXTRA_LETTERS.get(value.getClass()) + "." + Uri.encode(key) + "=",
            Uri.encode(value.toString()));
      }
    }
    return text.toString();
  }

  private static @Nullable String hexFlags(Intent intent) {
    return intent.getFlags() == 0 ? null : "0x" + Integer.toHexString(intent.getFlags());
  }

  private static @Nullable String shortComponent(Intent intent) {
    ComponentName component = intent.getComponent();
    return component == null ? null : component.flattenToShortString();
  }

  /** Adds a labelled value, unless it is null. */
  static void add(StringJoiner text, String label, @Nullable Object value) {
    if (value != null) {
      text.add(label + value);
    }
  }
}
