package dev.bindersim.server.internal.pm;

import dev.bindersim.server.internal.pm.model.Signers;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code sigs} elements of one packages.xml. A certificate is spelled out where it first
 * appears and is an index afterwards (R51), so one instance serves one reading or one writing.
 */
final class SignersXml {
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<Integer, String> certificates = new HashMap<>();

  XmlElement write(Signers signers) {
    XmlElement sigs =
        new XmlElement("sigs")
            .set("count", signers.certificates().size())
            .set("schemeVersion", signers.schemeVersion());
    for (String certificate : signers.certificates()) {
      sigs.add(write(certificate));
    }
    if (!signers.ancestors().isEmpty()) {
      XmlElement past = sigs.addChild("pastSigs").set("count", signers.ancestors().size());
      for (Signers.Ancestor ancestor : signers.ancestors()) {
        past.add(write(ancestor.certificate()).set("flags", ancestor.capabilities()));
      }
    }
    return sigs;
  }

  private XmlElement write(String certificate) {
    int next = indexes.size();
    Integer known = indexes.putIfAbsent(certificate, next);
    return new XmlElement("cert")
        .set("index", known == null ? next : known)
        .set("key", known == null ? certificate : null);
  }

  /** Returns the signers of a {@code package} or {@code shared-user}, or null if it has none. */
  @Nullable Signers read(XmlElement owner) {
    List<XmlElement> found = owner.children("sigs");
    if (found.isEmpty()) {
      return null;
    }
    XmlElement sigs = found.get(0);
    List<String> current = new ArrayList<>();
    for (XmlElement cert : sigs.children("cert")) {
      current.add(certificate(cert));
    }
    if (current.isEmpty() || current.size() != sigs.integer("count")) {
      throw sigs.invalid("does not hold as many certificates as it counts");
    }
    List<Signers.Ancestor> ancestors = new ArrayList<>();
    for (XmlElement past : sigs.children("pastSigs")) {
      for (XmlElement cert : past.children("cert")) {
        ancestors.add(new Signers.Ancestor(certificate(cert), cert.integer("flags")));
      }
    }
    return new Signers(current, ancestors, sigs.integer("schemeVersion"));
  }

  private String certificate(XmlElement cert) {
    String key = cert.optional("key");
    if (key != null) {
      if (HexFormat.of().parseHex(key).length == 0) {
        throw cert.invalid("has an empty key");
      }
      certificates.put(cert.integer("index"), key);
    }
    String certificate = certificates.get(cert.integer("index"));
    if (certificate == null) {
      throw cert.invalid("refers to a certificate that was not given before");
    }
    return certificate;
  }
}
