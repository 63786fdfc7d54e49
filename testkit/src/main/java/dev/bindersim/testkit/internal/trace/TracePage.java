package dev.bindersim.testkit.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Objects;

/** Writes a timeline as one web page that needs nothing else. */
final class TracePage {
  private static final String DATA = "/*DATA*/";

  private TracePage() {}

  static void write(Timeline timeline, Writer out) throws IOException {
    String page =
        resource("page.html")
            .replace("/*STYLE*/", resource("page.css"))
            .replace("/*SCRIPT*/", resource("diagram.js") + resource("page.js"));
    int data = page.indexOf(DATA);
    out.write(page, 0, data);
    // Gson escapes < > and & by default, so no app's text can end the script element.
    out.write(new Gson().toJson(timeline));
    out.write(page.substring(data + DATA.length()));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(TracePage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
