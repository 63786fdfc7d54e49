package dev.bindersim.testkit.internal.scenario;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes results in the XML that CI servers read: one suite, and a test case for each file. */
public final class JunitXml {
  private JunitXml() {}

  /** Writes {@code file}, creating its folder if need be. */
  public static void write(Path file, List<ScenarioResult> results) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    try (OutputStream output = Files.newOutputStream(file)) {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(output, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      writeSuite(xml, results);
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static void writeSuite(XMLStreamWriter xml, List<ScenarioResult> results)
      throws XMLStreamException {
    long errors = results.stream().filter(JunitXml::isError).count();
    long failures = results.stream().filter(result -> !result.passed()).count() - errors;
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", "bindersim");
    xml.writeAttribute("tests", Integer.toString(results.size()));
    xml.writeAttribute("failures", Long.toString(failures));
    xml.writeAttribute("errors", Long.toString(errors));
    xml.writeAttribute("skipped", "0");
    xml.writeAttribute(
        "time",
        seconds(
            results.stream().map(ScenarioResult::duration).reduce(Duration.ZERO, Duration::plus)));
    for (ScenarioResult result : results) {
      xml.writeCharacters("\n  ");
      writeCase(xml, result);
    }
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }

  private static void writeCase(XMLStreamWriter xml, ScenarioResult result)
      throws XMLStreamException {
    String name = Palette.visible(result.scenario().name());
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "bindersim");
    xml.writeAttribute("name", name);
    xml.writeAttribute("file", name);
    xml.writeAttribute("time", seconds(result.duration()));
    if (!result.passed()) {
      String report = ScenarioReport.describe(result, Palette.PLAIN);
      xml.writeStartElement(isError(result) ? "error" : "failure");
      xml.writeAttribute("message", report.lines().findFirst().orElse(""));
      xml.writeCharacters(report);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static boolean isError(ScenarioResult result) {
    return result.stop() != null && result.differed() == 0;
  }

  private static String seconds(Duration duration) {
    return String.format(Locale.ROOT, "%.3f", duration.toMillis() / 1000.0);
  }
}
