package dev.bindersim.it.android;

import android.content.ComponentName;
import android.content.ContentValues;
import android.content.pm.PermissionInfo;
import android.content.pm.Signature;
import android.net.Uri;
import android.os.Bundle;
import android.os.UserHandle;
import android.text.TextUtils;
import android.util.ArrayMap;
import android.util.ArraySet;
import android.util.Base64;
import android.util.Base64InputStream;
import android.util.Base64OutputStream;
import android.util.JsonReader;
import android.util.JsonWriter;
import android.util.LruCache;
import android.util.Patterns;
import android.util.Size;
import android.util.SparseArray;
import android.util.SparseBooleanArray;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Experiments on containers, text helpers and identifiers. */
final class ValueProbes {
  private ValueProbes() {}

  private abstract static class OnKeys extends Probe {
    /** "Aa" and "BB" have one hash, as do "" and null; the longest one's is negative. */
    String key() {
      return given(pick("a", "b", "Aa", "BB", "", null, "_id", "caller", "display_name_x"));
    }
  }

  static final class Bundles extends OnKeys {
    @Override
    void run() {
      Bundle bundle = new Bundle();
      upTo(10, () -> change(bundle, key()));
      see(
          "text",
          () ->
              List.of(
                  bundle,
                  new ArrayList<>(bundle.keySet()),
                  bundle.size(),
                  bundle.deepCopy(),
                  new Bundle(bundle),
                  bundle.hasFileDescriptors()));
      upTo(6, () -> read(bundle, key()));
      act("the empty bundle", () -> Bundle.EMPTY.putInt("a", 1));
    }

    private void change(Bundle bundle, String key) {
      switch (given(below(12))) {
        case 0 -> bundle.putInt(key, 1);
        case 1 -> bundle.putLong(key, 2);
        case 2 -> bundle.putString(key, pick("s", null));
        case 3 -> bundle.putBoolean(key, true);
        case 4 -> bundle.putByteArray(key, new byte[] {1, 2});
        case 5 -> bundle.putStringArray(key, new String[] {"x"});
        case 6 -> bundle.putParcelable(key, Uri.parse("a:b"));
        case 7 -> bundle.putBundle(key, Bundle.forPair("k", "v"));
        case 8 -> bundle.putIntegerArrayList(key, new ArrayList<>(List.of(3)));
        case 9 -> bundle.putCharSequence(key, CharBuffer.wrap("wrapped"));
        case 10 -> bundle.putParcelableArray(key, new Uri[] {Uri.EMPTY});
        default -> bundle.remove(key);
      }
    }

    private void read(Bundle bundle, String key) {
      see(
          "numbers",
          () ->
              List.of(
                  bundle.getInt(key),
                  bundle.getLong(key, 9),
                  bundle.getBoolean(key),
                  bundle.getByte(key, (byte) 4),
                  bundle.getFloat(key),
                  bundle.containsKey(key)));
      see(
          "objects",
          () ->
              new Object[] {
                bundle.get(key),
                bundle.getString(key, "none"),
                bundle.getCharSequence(key),
                bundle.getByteArray(key),
                bundle.getCharSequenceArray(key),
                bundle.getBundle(key),
                bundle.getSerializable(key),
                bundle.getBinder(key)
              });
      see(
          "typed",
          () ->
              new Object[] {
                bundle.getParcelable(key),
                bundle.getParcelable(key, Uri.class),
                bundle.getStringArrayList(key),
                bundle.getParcelableArray(key),
                bundle.getParcelableArray(key, Uri.class),
                bundle.getSerializable(key, Integer.class)
              });
    }
  }

  static final class Rows extends OnKeys {
    @Override
    void run() {
      ContentValues row = new ContentValues();
      upTo(
          8,
          () ->
              act(
                  "put",
                  () ->
                      row.putObject(
                          key(),
                          given(
                              this.<Object>pick(
                                  null, "1", "TRUE", "0", "300", "1.5", " 2", "x", 0, 300, 1L << 40,
                                  0.5, 2.5f, (byte) 1, (short) 2, true, 'c')))));
      see(
          "text",
          () ->
              List.of(
                  row,
                  row.hashCode(),
                  row.equals(new ContentValues(row)),
                  new ArrayList<>(row.keySet())));
      upTo(
          6,
          () -> {
            String key = key();
            see(
                "as",
                () ->
                    Arrays.asList(
                        row.getAsString(key),
                        row.getAsLong(key),
                        row.getAsInteger(key),
                        row.getAsShort(key),
                        row.getAsByte(key),
                        row.getAsDouble(key),
                        row.getAsFloat(key),
                        row.getAsBoolean(key),
                        row.getAsByteArray(key)));
          });
    }
  }

  static final class Containers extends OnKeys {
    private ArrayMap<String, Integer> map;
    private ArraySet<String> set;
    private SparseArray<String> sparse;
    private SparseBooleanArray bits;
    private LruCache<Integer, Integer> cache;

    @Override
    void run() {
      map = new ArrayMap<>();
      set = new ArraySet<>();
      sparse = new SparseArray<>();
      bits = new SparseBooleanArray();
      // Eviction needs a method that only Android's LinkedHashMap has, so the cache never fills.
      cache =
          new LruCache<>(1000) {
            @Override
            protected int sizeOf(Integer key, Integer value) {
              return Math.abs(value);
            }

            @Override
            protected Integer create(Integer key) {
              return key == 2 ? key : null;
            }

            @Override
            protected void entryRemoved(
                boolean evicted, Integer key, Integer old, Integer replacement) {
              given(Arrays.asList("removed", evicted, key, old, replacement));
            }
          };
      upTo(20, () -> step(key(), given(below(6) - 2)));
    }

    private void step(String key, int number) {
      switch (given(below(5))) {
        case 0 ->
            see(
                "remove",
                () -> {
                  sparse.delete(number);
                  bits.delete(number);
                  return Arrays.asList(map.remove(key), set.remove(key), cache.remove(number));
                });
        case 1 ->
            see(
                "find",
                () ->
                    Arrays.asList(
                        map.get(key),
                        map.indexOfKey(key),
                        set.indexOf(key),
                        map.indexOfValue(number),
                        sparse.get(number, "none"),
                        sparse.indexOfKey(number),
                        bits.get(number),
                        cache.get(number)));
        case 2 -> see("through a view", () -> map.values().removeIf(value -> value == number));
        default ->
            see(
                "put",
                () -> {
                  sparse.put(number, key);
                  bits.append(number, oneIn(2));
                  return Arrays.asList(
                      map.put(key, number), set.add(key), cache.put(number, below(4)));
                });
      }
      see(
          "state",
          () ->
              List.of(
                  map,
                  map.hashCode(),
                  set,
                  set.hashCode(),
                  sparse.clone(),
                  sparse.contentHashCode(),
                  bits,
                  bits.hashCode(),
                  cache,
                  cache.snapshot(),
                  cache.size(),
                  cache.evictionCount()));
    }
  }

  static final class Texts extends Probe {
    @Override
    void run() {
      String text =
          given(text(8, "a", "b", ",", " ", "1", "٣", "<", "&", "'", "\"", "\n", "é", "😀"));
      String part = given(text(2, "a", "b", ","));
      int from = given(below(text.length() + 1));
      int to = given(from + below(text.length() - from + 1));
      see(
          "tests",
          () ->
              List.of(
                  TextUtils.isEmpty(text),
                  TextUtils.isDigitsOnly(text),
                  TextUtils.isGraphic(text),
                  TextUtils.getTrimmedLength(text),
                  TextUtils.equals(CharBuffer.wrap(text), part)));
      see(
          "pieces",
          () ->
              new Object[] {
                TextUtils.split(text, ","),
                TextUtils.join(part, new Object[] {text, null, 1}),
                TextUtils.htmlEncode(text),
                TextUtils.substring(text, from, to),
                TextUtils.concat(text, part)
              });
      see(
          "search",
          () ->
              List.of(
                  TextUtils.indexOf(text, 'a', from, to),
                  TextUtils.lastIndexOf(text, 'a', from, to),
                  TextUtils.lastIndexOf(text, 'b'),
                  TextUtils.indexOf(text, part, from),
                  TextUtils.indexOf(text, part, from, to)));
      TextUtils.SimpleStringSplitter splitter = new TextUtils.SimpleStringSplitter(',');
      splitter.setString(text);
      splitter.forEach(this::given);
      see(
          "template",
          () ->
              TextUtils.expandTemplate(
                      given(text(5, "^", "^", "1", "2", "3", "0", "a")), "^1$", "x")
                  .toString());
      see(
          "base64",
          () ->
              Base64.encodeToString(
                  text.repeat(below(12)).getBytes(StandardCharsets.UTF_8), given(below(16))));
      see(
          "from base64",
          () ->
              Base64.decode(
                  given(text(8, "A", "z", "QUJD", "=", "==", "+", "_", "\n", "é")),
                  given(below(16))));
      String address =
          given(text(9, "a@b", "1", "25", "1.", "0.", "256.", ".", "-", "+", "(1)", " ", "_"));
      see(
          "patterns",
          () ->
              Stream.of(Patterns.EMAIL_ADDRESS, Patterns.PHONE, Patterns.IP_ADDRESS)
                  .map(
                      pattern ->
                          pattern
                              .matcher(address)
                              .results()
                              .map(hit -> hit.group() + hit.groupCount())
                              .toList())
                  .toList());
      see("size", () -> Size.parseSize(given(text(4, "1", "-2", "x", "*"))).hashCode());
    }
  }

  /** Well-formed documents only: the wording of syntax errors is not Android's. */
  static final class Json extends Probe {
    @Override
    void run() throws IOException {
      StringWriter text = new StringWriter();
      JsonWriter out = new JsonWriter(text);
      out.setIndent(pick("", "  "));
      out.beginArray();
      write(out, 2);
      out.endArray().close();
      JsonReader in = new JsonReader(new StringReader(given(text.toString())));
      in.beginArray();
      read(in);
      in.endArray();
      see("end", in::peek);
      see("bare value", () -> new JsonReader(new StringReader("1")).peek());
    }

    private void write(JsonWriter out, int depth) throws IOException {
      switch (below(depth == 0 ? 5 : 8)) {
        case 0 -> out.value(text(3, "a", "\"", "\\", "/", "<", "\n", "\1", "é", "\u2028"));
        case 1 -> out.value(pick(0L, -7L, Long.MAX_VALUE).longValue());
        case 2 -> out.value(pick(0.5, 1e30, 2.0).doubleValue());
        case 3 -> out.value(oneIn(2));
        case 4 -> out.nullValue();
        default -> {
          out.beginObject();
          for (int left = below(3); left > 0; left--) {
            write(out.name("k" + left), depth - 1);
          }
          out.endObject();
        }
      }
    }

    private void read(JsonReader in) throws IOException {
      switch (see("token", in::peek)) {
        case STRING, NUMBER -> see("text", in::nextString);
        case BOOLEAN -> see("flag", in::nextBoolean);
        case BEGIN_OBJECT -> {
          in.beginObject();
          while (in.hasNext()) {
            see("name", in::nextName);
            read(in);
          }
          in.endObject();
        }
        default -> in.skipValue();
      }
    }
  }

  static final class Identifiers extends Probe {
    @Override
    void run() {
      int uid =
          given(
              pick(0, 0, 10, -1) * 100_000
                  + pick(0, 1000, 10_000, 20_000, 50_000, 90_000, 99_000)
                  + below(3)
                  - 1);
      see(
          "uid",
          () ->
              List.of(
                  UserHandle.formatUid(uid),
                  UserHandle.getUserId(uid),
                  UserHandle.getAppId(uid),
                  UserHandle.isApp(uid),
                  UserHandle.isCore(uid),
                  UserHandle.isIsolated(uid),
                  UserHandle.getSharedAppGid(uid),
                  UserHandle.getCacheAppGid(uid),
                  UserHandle.getUid(10, uid),
                  UserHandle.getUserHandleForUid(uid)));
      int level = given(below(6) | (1 << (4 + below(26))) | pick(0, 0x10, 0x8000));
      see(
          "protection",
          () ->
              List.of(
                  PermissionInfo.protectionToString(level),
                  PermissionInfo.fixProtectionLevel(level),
                  PermissionInfo.fixProtectionLevel(level & 3)));
      ComponentName name =
          see(
              "component",
              () -> ComponentName.unflattenFromString(given(text(6, "p", "p", ".", "/", "C"))));
      if (name != null) {
        see(
            "forms",
            () ->
                List.of(
                    name.flattenToShortString(),
                    name.toShortString(),
                    name.hashCode(),
                    name.compareTo(new ComponentName("p", "p.C"))));
      }
      Signature signature = new Signature(given(text(4, "00", "aB", "ff")));
      see("signature", () -> List.of(signature.toCharsString(), signature.hashCode()));
    }
  }

  static final class Base64Streams extends Probe {
    @Override
    void run() throws IOException {
      int flags = given(below(32));
      ByteArrayOutputStream encoded = new ByteArrayOutputStream();
      try (OutputStream out = new Base64OutputStream(encoded, flags)) {
        for (int left = below(4); left > 0; left--) {
          out.write(given(text(pick(3, 120), "a", "~", "é")).getBytes(StandardCharsets.UTF_8));
        }
      }
      String text = given(encoded.toString(StandardCharsets.US_ASCII)) + text(2, "=", "A", "\n");
      byte[] input = given(text.repeat(pick(1, 1, 40))).getBytes(StandardCharsets.US_ASCII);
      see(
          "decoded",
          () -> new Base64InputStream(new ByteArrayInputStream(input), flags).readAllBytes());
    }
  }
}
