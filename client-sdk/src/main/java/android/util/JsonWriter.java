package android.util;

import com.google.gson.Strictness;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes JSON token by token. Gson does the work, so most errors are in Gson's words. */
public final class JsonWriter implements Closeable {
  private final com.google.gson.stream.JsonWriter sink;
  private boolean started;

  public JsonWriter(Writer out) {
    sink = new com.google.gson.stream.JsonWriter(out);
  }

  public void setIndent(String indent) {
    sink.setIndent(indent);
  }

  public void setLenient(boolean lenient) {
    sink.setStrictness(lenient ? Strictness.LENIENT : Strictness.LEGACY_STRICT);
  }

  public boolean isLenient() {
    return sink.getStrictness() == Strictness.LENIENT;
  }

  public JsonWriter beginArray() throws IOException {
    started = true;
    sink.beginArray();
    return this;
  }

  public JsonWriter endArray() throws IOException {
    sink.endArray();
    return this;
  }

  public JsonWriter beginObject() throws IOException {
    started = true;
    sink.beginObject();
    return this;
  }

  public JsonWriter endObject() throws IOException {
    sink.endObject();
    return this;
  }

  public JsonWriter name(String name) throws IOException {
    sink.name(name);
    return this;
  }

  public JsonWriter nullValue() throws IOException {
    forValue().nullValue();
    return this;
  }

  public JsonWriter value(@Nullable String value) throws IOException {
    forValue().value(value);
    return this;
  }

  public JsonWriter value(boolean value) throws IOException {
    forValue().value(value);
    return this;
  }

  public JsonWriter value(double value) throws IOException {
    forValue().value(value);
    return this;
  }

  public JsonWriter value(long value) throws IOException {
    forValue().value(value);
    return this;
  }

  public JsonWriter value(@Nullable Number value) throws IOException {
    forValue().value(value);
    return this;
  }

  public void flush() throws IOException {
    sink.flush();
  }

  @Override
  public void close() throws IOException {
    sink.close();
  }

  private com.google.gson.stream.JsonWriter forValue() {
    if (!started && !isLenient()) {
      throw new IllegalStateException("JSON must start with an array or an object.");
    }
    return sink;
  }
}
