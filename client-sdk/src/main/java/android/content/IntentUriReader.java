package android.content;

import android.net.Uri;
import android.text.TextUtils;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one URI as an intent. A {@code sourceBounds} field is accepted and dropped. */
final class IntentUriReader {
  private static final String MARK = "#Intent;";
  private static final String INTENT_SCHEME = "intent:";
  private static final String APP_SCHEME = "android-app:";

  /** The fragment that Android 1.0 wrote. Every part is optional, and their order is fixed. */
  private static final Pattern OLD_FRAGMENT =
      Pattern.compile(
          Stream.of("action", "categories", "type", "launchFlags", "component", "extras")
              .map(name -> "(?:" + name + "\\((?<" + name + ">[^)]*)\\))?")
              .collect(Collectors.joining()));

  private final String uri;
  private final int options;
  private final Intent main = new Intent(Intent.ACTION_VIEW);
  private @Nullable Intent selector;
  private @Nullable String scheme;
  private boolean actionGiven;
  private int at = -1;

  IntentUriReader(String uri, int options) {
    this.uri = uri;
    this.options = options;
  }

  Intent read() throws URISyntaxException {
    boolean isApp = uri.startsWith(APP_SCHEME);
    boolean onlyOwnSchemes =
        (options & (Intent.URI_INTENT_SCHEME | Intent.URI_ANDROID_APP_SCHEME)) != 0;
    int hash = uri.lastIndexOf('#');
    if (!isApp && (hash < 0 || (onlyOwnSchemes && !uri.startsWith(INTENT_SCHEME)))) {
      return main.setData(Uri.parse(uri));
    }
    try {
      if (uri.startsWith(MARK, hash)) {
        readFields(hash + MARK.length());
        if (main.getPackage() == null) {
          main.setSelector(selector);
        }
        readHead(uri.substring(0, hash));
      } else if (isApp) {
        readHead(uri);
      } else {
        readOldForm(hash);
      }
    } catch (IndexOutOfBoundsException e) {
      throw (URISyntaxException) failure("illegal Intent URI format").initCause(e);
    }
    return main;
  }

  private void readFields(int start) throws URISyntaxException {
    for (at = start; !uri.startsWith("end", at); at = uri.indexOf(';', at) + 1) {
      String field = uri.substring(at, uri.indexOf(';', at));
      if (field.equals("SEL")) {
        selector = new Intent();
      } else {
        int equals = field.indexOf('=');
        readField(
            selector == null ? main : selector,
            field.substring(0, equals),
            Uri.decode(field.substring(equals + 1)));
      }
    }
  }

  private void readField(Intent intent, String name, String value) throws URISyntaxException {
    switch (name) {
      case "action" -> {
        intent.setAction(value);
        actionGiven |= selector == null;
      }
      case "category" -> intent.addCategory(value);
      case "type" -> intent.setDataAndType(intent.getData(), value);
      case "identifier" -> intent.setIdentifier(value);
      case "launchFlags" -> intent.setFlags(permitted(value));
      case "package" -> intent.setPackage(value);
      case "component" -> intent.setComponent(ComponentName.unflattenFromString(value));
      case "sourceBounds" -> {}
      case "scheme" -> {
        if (selector == null) {
          scheme = value;
        } else {
          intent.setDataAndType(Uri.parse(value + ":"), intent.getType());
        }
      }
      default -> putExtra(intent, name.substring(0, 2), Uri.decode(name.substring(2)), value);
    }
  }

  /** A link must not be able to hand out URI grants, unless the caller asks for that. */
  private int permitted(String flags) {
    return Integer.decode(flags)
        & ((options & Intent.URI_ALLOW_UNSAFE) == 0 ? ~Intent.IMMUTABLE_FLAGS : ~0);
  }

  private void putExtra(Intent intent, String kind, String key, String value)
      throws URISyntaxException {
    switch (kind) {
      case "S." -> intent.putExtra(key, value);
      case "B." -> intent.putExtra(key, Boolean.parseBoolean(value));
      case "b." -> intent.putExtra(key, Byte.parseByte(value));
      case "c." -> intent.putExtra(key, value.charAt(0));
      case "d." -> intent.putExtra(key, Double.parseDouble(value));
      case "f." -> intent.putExtra(key, Float.parseFloat(value));
      case "i." -> intent.putExtra(key, Integer.parseInt(value));
      case "l." -> intent.putExtra(key, Long.parseLong(value));
      case "s." -> intent.putExtra(key, Short.parseShort(value));
      default -> throw failure("unknown EXTRA type");
    }
  }

  private void readHead(String head) throws URISyntaxException {
    String data = head;
    if (head.startsWith(INTENT_SCHEME)) {
      data = (scheme == null ? "" : scheme + ":") + head.substring(INTENT_SCHEME.length());
    } else if (head.startsWith(APP_SCHEME)) {
      data = readAppHead(head.substring(APP_SCHEME.length()));
    }
    if (!data.isEmpty()) {
      main.setDataAndType(Uri.parse(data), main.getType());
    }
  }

  /** Reads {@code //package/scheme/host/path}. A host counts only if a slash follows it. */
  private String readAppHead(String location) throws URISyntaxException {
    if ("/".startsWith(location)) {
      throw failure("illegal Intent URI format");
    }
    if (!location.startsWith("//")) {
      return "";
    }
    String[] parts = location.substring(2).split("/", 4);
    main.setPackageBesideSelector(parts[0]);
    boolean endsAtPackage = parts.length == 1 || (parts.length == 2 && parts[1].isEmpty());
    if (!endsAtPackage) {
      return parts[1] + ":" + (parts.length == 4 ? "//" + parts[2] + "/" + parts[3] : "");
    }
    if (parts.length == 2 && scheme != null) {
      return scheme + ":";
    }
    if (!actionGiven) {
      main.setAction(Intent.ACTION_MAIN);
    }
    return "";
  }

  private void readOldForm(int hash) throws URISyntaxException {
    at = hash + 1;
    Matcher old = OLD_FRAGMENT.matcher(uri).region(at, uri.length());
    boolean isIntent = old.lookingAt() && old.end() > at;
    main.setDataAndType(Uri.parse(isIntent ? uri.substring(0, hash) : uri), old.group("type"));
    main.setAction(Objects.requireNonNullElse(old.group("action"), Intent.ACTION_VIEW));
    main.setFlags(permitted(Objects.requireNonNullElse(old.group("launchFlags"), "0")));
    oldList(old.group("categories")).forEach(main::addCategory);
    String[] component = TextUtils.emptyIfNull(old.group("component")).split("!", 2);
    if (component.length == 2) {
      main.setClassName(component[0], component[1]);
    }
    for (String extra : oldList(old.group("extras"))) {
      int equals = extra.indexOf('=');
      putExtra(
          main,
          extra.charAt(0) + ".",
          extra.substring(1, equals),
          Uri.decode(extra.substring(equals + 1)));
    }
  }

  private static List<String> oldList(@Nullable String items) {
    return Arrays.stream(TextUtils.emptyIfNull(items).split("!", 0))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private URISyntaxException failure(String reason) {
    return new URISyntaxException(uri, reason, at);
  }
}
