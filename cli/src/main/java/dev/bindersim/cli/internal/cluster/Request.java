package dev.bindersim.cli.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command asks of the cluster's process. Frames follow it in both directions. */
record Request(String verb, Map<String, String> fields) {
  static final String UP = "up";
  static final String DEVICES = "devices";
  static final String SHELL = "shell";
  static final String DOWN = "down";

  static final String COUNT = "count";
  static final String ADB_KEY = "adb-key";
  static final String TIMEOUT_MILLIS = "timeout-millis";
  static final String PROGRESS = "progress";
  static final String SERIAL = "serial";
  static final String FOLDER = "folder";
  static final String COMMAND = "command";
  static final String TERMINAL = "terminal";

  /** A cluster can outlive the build that started it, so the format is named. */
  private static final String FORMAT = "bindersim-cluster 1";

  private static final int MAX_FIELDS = 32;
  private static final int MAX_TEXT_BYTES = 16 * 1024 * 1024;

  static Request read(InputStream stream) throws IOException {
    DataInputStream input = new DataInputStream(stream);
    String format = readText(input);
    String verb = readText(input);
    int count = input.readInt();
    if (count > MAX_FIELDS || (!format.equals(FORMAT) && !verb.equals(DOWN))) {
      throw new ProtocolException(
          "the cluster was started by another version of bindersim; run 'bindersim down' first");
    }
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i < count; i++) {
      fields.put(readText(input), readText(input));
    }
    return new Request(verb, fields);
  }

  void writeTo(OutputStream stream) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream output = new DataOutputStream(bytes);
    writeText(output, FORMAT);
    writeText(output, verb);
    output.writeInt(fields.size());
    for (Map.Entry<String, String> field : fields.entrySet()) {
      writeText(output, field.getKey());
      writeText(output, field.getValue());
    }
    bytes.writeTo(stream);
  }

  @Nullable String optional(String name) {
    return fields.get(name);
  }

  String required(String name) throws ProtocolException {
    String value = fields.get(name);
    if (value == null) {
      throw new ProtocolException("the request has no " + name);
    }
    return value;
  }

  private static String readText(DataInputStream input) throws IOException {
    int length = input.readInt();
    if (length < 0 || length > MAX_TEXT_BYTES) {
      throw new ProtocolException("the request is too large");
    }
    return new String(input.readNBytes(length), UTF_8);
  }

  private static void writeText(DataOutputStream output, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    output.writeInt(bytes.length);
    output.write(bytes);
  }
}
