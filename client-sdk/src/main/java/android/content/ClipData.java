package android.content;

import android.content.res.AssetFileDescriptor;
import android.net.Uri;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Log;
import dev.bindersim.sdk.internal.value.Creators;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One or more items of text, URIs or intents. An intent's grant flags cover all of its clip. */
public class ClipData implements Parcelable {

  public static final Parcelable.Creator<ClipData> CREATOR =
      Creators.of(ClipData::read, ClipData[]::new);

  private final ClipDescription description;
  private final List<Item> items = new ArrayList<>();

  public ClipData(@Nullable CharSequence label, String[] mimeTypes, Item item) {
    this(new ClipDescription(label, mimeTypes), item);
  }

  public ClipData(ClipDescription description, Item item) {
    this.description = description;
    addItem(item);
  }

  public ClipData(ClipData other) {
    description = other.description;
    items.addAll(other.items);
  }

  public static ClipData newPlainText(@Nullable CharSequence label, @Nullable CharSequence text) {
    return of(label, ClipDescription.MIMETYPE_TEXT_PLAIN, new Item(text));
  }

  public static ClipData newHtmlText(
      @Nullable CharSequence label, CharSequence text, String htmlText) {
    return of(label, ClipDescription.MIMETYPE_TEXT_HTML, new Item(text, htmlText));
  }

  public static ClipData newIntent(@Nullable CharSequence label, Intent intent) {
    return of(label, ClipDescription.MIMETYPE_TEXT_INTENT, new Item(intent));
  }

  public static ClipData newRawUri(@Nullable CharSequence label, Uri uri) {
    return of(label, ClipDescription.MIMETYPE_TEXT_URILIST, new Item(uri));
  }

  public static ClipData newUri(ContentResolver resolver, @Nullable CharSequence label, Uri uri) {
    return new ClipData(label, typesOf(resolver, uri), new Item(uri));
  }

  private static ClipData of(@Nullable CharSequence label, String type, Item item) {
    return new ClipData(label, new String[] {type}, item);
  }

  private static String[] typesOf(ContentResolver resolver, Uri uri) {
    boolean isContent = "content".equals(uri.getScheme());
    String own = isContent ? resolver.getType(uri) : null;
    String[] streams = isContent ? resolver.getStreamTypes(uri, "*/*") : null;
    if (streams == null) {
      return new String[] {Objects.requireNonNullElse(own, ClipDescription.MIMETYPE_TEXT_URILIST)};
    }
    return own == null || Arrays.asList(streams).contains(own)
        ? streams
        : Stream.concat(Stream.of(own), Arrays.stream(streams)).toArray(String[]::new);
  }

  public ClipDescription getDescription() {
    return description;
  }

  public int getItemCount() {
    return items.size();
  }

  public Item getItemAt(int index) {
    return items.get(index);
  }

  public void addItem(Item item) {
    items.add(Objects.requireNonNull(item, "item is null"));
  }

  /** Also adds the item's types to the description. */
  public void addItem(ContentResolver resolver, Item item) {
    addItem(item);
    if (item.html != null || item.text != null) {
      description.addTypes(
          item.html == null
              ? ClipDescription.MIMETYPE_TEXT_PLAIN
              : ClipDescription.MIMETYPE_TEXT_HTML);
    }
    if (item.intent != null) {
      description.addTypes(ClipDescription.MIMETYPE_TEXT_INTENT);
    }
    if (item.uri != null) {
      description.addTypes(typesOf(resolver, item.uri));
    }
  }

  public void prepareToLeaveProcess(boolean leavingPackage) {
    for (Item item : items) {
      if (item.intent != null) {
        item.intent.prepareToLeaveProcess(leavingPackage);
      }
      IntentContent.checkExposure(leavingPackage ? item.uri : null, "ClipData.Item.getUri()");
    }
  }

  public void fixUris(int contentUserHint) {
    nestedIntents().forEach(intent -> intent.fixUris(contentUserHint));
    items.forEach(item -> item.uri = IntentContent.withUser(item.uri, contentUserHint));
  }

  List<Intent> nestedIntents() {
    return items.stream().flatMap(item -> Stream.ofNullable(item.intent)).toList();
  }

  String describe(boolean redacted) {
    List<String> words = description.words(redacted);
    if (items.size() > 1) {
      words.add(items.size() + " items:");
    }
    items.forEach(item -> words.add("{" + item.describe(redacted) + "}"));
    return String.join(" ", words);
  }

  @Override
  public String toString() {
    return "ClipData { " + describe(true) + " }";
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel dest, int flags) {
    description.writeToParcel(dest, flags);
    dest.writeInt(items.size());
    for (Item item : items) {
      dest.writeString8(Objects.toString(item.text, null));
      dest.writeString8(item.html);
      dest.writeTypedObject(item.intent, flags);
      dest.writeTypedObject(item.uri, flags);
    }
  }

  private static ClipData read(Parcel in) {
    ClipDescription description = ClipDescription.CREATOR.createFromParcel(in);
    int count = in.readInt();
    ClipData clip = new ClipData(description, readItem(in));
    while (clip.items.size() < count && in.dataAvail() >= Integer.BYTES) {
      clip.addItem(readItem(in));
    }
    return clip;
  }

  private static Item readItem(Parcel in) {
    return new Item(
        in.readString8(),
        in.readString8(),
        in.readTypedObject(Intent.CREATOR),
        in.readTypedObject(Uri.CREATOR));
  }

  /** One piece of a clip, in any of several forms at once. */
  public static class Item {
    private final @Nullable CharSequence text;
    private final @Nullable String html;
    private final @Nullable Intent intent;
    private @Nullable Uri uri;

    public Item(@Nullable CharSequence text) {
      this(text, null, null);
    }

    public Item(@Nullable Intent intent) {
      this(null, intent, null);
    }

    public Item(@Nullable Uri uri) {
      this(null, null, uri);
    }

    public Item(@Nullable CharSequence text, @Nullable Intent intent, @Nullable Uri uri) {
      this(text, null, intent, uri);
    }

    public Item(@Nullable CharSequence text, @Nullable String htmlText) {
      this.text = text;
      html = htmlText;
      intent = null;
    }

    public Item(
        @Nullable CharSequence text,
        @Nullable String htmlText,
        @Nullable Intent intent,
        @Nullable Uri uri) {
      if (text == null && htmlText != null) {
        throw new IllegalArgumentException("Plain text must be supplied if HTML text is supplied");
      }
      this.text = text;
      html = htmlText;
      this.intent = intent;
      this.uri = uri;
    }

    public @Nullable CharSequence getText() {
      return text;
    }

    public @Nullable String getHtmlText() {
      return html;
    }

    public @Nullable Intent getIntent() {
      return intent;
    }

    public @Nullable Uri getUri() {
      return uri;
    }

    /** The text, else what the URI serves as text, else the intent as a URI. */
    public CharSequence coerceToText(Context context) {
      if (text != null) {
        return text;
      }
      if (uri != null) {
        return textAt(context.getContentResolver(), uri);
      }
      return intent == null ? "" : intent.toUri(Intent.URI_INTENT_SCHEME);
    }

    private static String textAt(ContentResolver resolver, Uri uri) {
      try (AssetFileDescriptor file = resolver.openTypedAssetFileDescriptor(uri, "text/*", null)) {
        if (file != null) {
          return new String(file.createInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
      } catch (SecurityException e) {
        Log.w("ClipData", "Failure opening stream", e);
      } catch (FileNotFoundException | RuntimeException ignored) {
        // The URI has no text form.
      } catch (IOException e) {
        return e.toString();
      }
      return Arrays.asList("content", "file", "android.resource").contains(uri.getScheme())
          ? ""
          : uri.toString();
    }

    String describe(boolean redacted) {
      StringJoiner words = new StringJoiner(" ");
      IntentText.add(words, "H", html == null ? null : shown(redacted, html, html.length()));
      IntentText.add(words, "T", text == null ? null : shown(redacted, text, text.length()));
      IntentText.add(words, "U", uri == null ? null : shown(redacted, uri, uri.getScheme()));
      IntentText.add(
          words, "I:", intent == null ? null : intent.toShortString(redacted, true, true, true));
      return words.toString();
    }

    private static String shown(boolean redacted, Object whole, @Nullable Object hint) {
      return redacted ? "(" + hint + ")" : ":" + whole;
    }

    @Override
    public String toString() {
      return "ClipData.Item { " + describe(true) + " }";
    }
  }
}
