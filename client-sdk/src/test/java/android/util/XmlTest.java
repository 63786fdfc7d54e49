package android.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

class XmlTest {
  private final StringBuilder seen = new StringBuilder();
  private final DefaultHandler handler =
      new DefaultHandler() {
        @Override
        public void startElement(String namespace, String name, String raw, Attributes attributes) {
          seen.append("<" + namespace + " " + name + ">");
        }

        @Override
        public void characters(char[] text, int start, int length) {
          seen.append(text, start, length);
        }
      };

  @Test
  void parseKnowsNamespacesAndEncodings() throws Exception {
    byte[] xml = "<n:a xmlns:n='u'>é</n:a>".getBytes(StandardCharsets.ISO_8859_1);
    Xml.parse(new ByteArrayInputStream(xml), Xml.findEncodingByName("iso-8859-1"), handler);
    assertThat(seen).hasToString("<u a>é");
    assertThatThrownBy(() -> Xml.parse("<a>", handler)).isInstanceOf(SAXException.class);
  }

  @Test
  void externalEntityIsNotFetched(@TempDir Path folder) throws Exception {
    Path secret = Files.writeString(folder.resolve("secret"), "secret");
    Xml.parse("<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a>&e;</a>", handler);
    assertThat(seen).hasToString("< a>");
  }
}
