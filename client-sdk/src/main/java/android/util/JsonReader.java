package android.util;

import com.google.gson.Strictness;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;

/**
 * Reads JSON token by token. Gson does the work, so errors are of Android's types but in Gson's
 * words.
 */
public final class JsonReader implements Closeable {
  private interface Step<T> {
    T take() throws IOException;
  }

  private interface Move {
    void make() throws IOException;
  }

  private final com.google.gson.stream.JsonReader source;
  private boolean started;

  public JsonReader(Reader in) {
    source = new com.google.gson.stream.JsonReader(in);
  }

  public void setLenient(boolean lenient) {
    source.setStrictness(lenient ? Strictness.LENIENT : Strictness.LEGACY_STRICT);
  }

  public boolean isLenient() {
    return source.getStrictness() == Strictness.LENIENT;
  }

  public JsonToken peek() throws IOException {
    return JsonToken.valueOf(take(source::peek).name());
  }

  public void beginArray() throws IOException {
    move(source::beginArray);
  }

  public void endArray() throws IOException {
    move(source::endArray);
  }

  public void beginObject() throws IOException {
    move(source::beginObject);
  }

  public void endObject() throws IOException {
    move(source::endObject);
  }

  public void nextNull() throws IOException {
    move(source::nextNull);
  }

  public void skipValue() throws IOException {
    move(source::skipValue);
  }

  public boolean hasNext() throws IOException {
    return take(source::hasNext);
  }

  public String nextName() throws IOException {
    return take(source::nextName);
  }

  public String nextString() throws IOException {
    return take(source::nextString);
  }

  public boolean nextBoolean() throws IOException {
    return take(source::nextBoolean);
  }

  public double nextDouble() throws IOException {
    return take(source::nextDouble);
  }

  public long nextLong() throws IOException {
    return take(source::nextLong);
  }

  public int nextInt() throws IOException {
    return take(source::nextInt);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private void move(Move move) throws IOException {
    take(
        () -> {
          move.make();
          return true;
        });
  }

  private <T> T take(Step<T> step) throws IOException {
    try {
      if (!started) {
        requireContainer(source.peek().name());
      }
      return step.take();
    } catch (com.google.gson.stream.MalformedJsonException e) {
      throw (IOException) new MalformedJsonException(e.getMessage()).initCause(e);
    }
  }

  /** Android follows the older JSON standard, in which a document cannot be a bare value. */
  private void requireContainer(String firstToken) throws IOException {
    started = true;
    if (!isLenient() && !firstToken.startsWith("BEGIN_")) {
      throw new IOException(
          "Expected JSON document to start with '[' or '{' but was " + firstToken);
    }
  }
}
