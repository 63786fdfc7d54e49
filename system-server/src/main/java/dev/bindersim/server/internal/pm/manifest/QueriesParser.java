package dev.bindersim.server.internal.pm.manifest;

import android.content.Intent;
import android.content.IntentFilter;
import android.net.Uri;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the {@code <queries>} elements of a manifest (M28). */
final class QueriesParser {
  private final Map<String, String> packages = new HashMap<>();
  private final Map<String, String> authorities = new HashMap<>();
  private final List<Queries.QueriedIntent> intents = new ArrayList<>();

  Queries result() {
    return new Queries(Map.copyOf(packages), Map.copyOf(authorities), List.copyOf(intents));
  }

  void parse(Tag queries) throws InstallException {
    queries.readChildren(this::readChild);
  }

  private boolean readChild(Tag tag) throws InstallException {
    switch (tag.name()) {
      case "package" ->
          packages.putIfAbsent(
              required(tag, "name", "Package name is missing from package tag."), tag.source());
      case "provider" -> {
        for (String authority :
            required(tag, "authorities", "Authority missing from provider tag.").split(";", -1)) {
          if (!authority.isEmpty()) {
            authorities.putIfAbsent(authority, tag.source());
          }
        }
      }
      case "intent" -> {
        intents.add(new Queries.QueriedIntent(intent(tag), tag.source()));
        return true;
      }
      default -> {}
    }
    return false;
  }

  private static String required(Tag tag, String attribute, String complaint)
      throws InstallException {
    String value = tag.string(attribute);
    if (value == null || value.isEmpty()) {
      throw tag.malformed(complaint);
    }
    return value;
  }

  private static Intent intent(Tag tag) throws InstallException {
    IntentFilter written = FilterParser.parse(tag).filter();
    if (written.countActions() + written.countDataSchemes() + written.countDataTypes() == 0) {
      throw tag.malformed("intent tags must contain either an action or data.");
    }
    atMostOne(tag, written.countActions(), "action");
    atMostOne(tag, written.countDataTypes(), "data type");
    atMostOne(tag, written.countDataSchemes(), "data scheme");
    atMostOne(tag, written.countDataAuthorities(), "data host");
    Intent intent = new Intent();
    if (written.countActions() == 1) {
      intent.setAction(written.getAction(0));
    }
    for (int i = 0; i < written.countCategories(); i++) {
      intent.addCategory(written.getCategory(i));
    }
    String type = written.countDataTypes() == 1 ? written.getDataType(0) : null;
    Uri data = null;
    if (written.countDataSchemes() == 1) {
      String host =
          written.countDataAuthorities() == 1 ? written.getDataAuthority(0).getHost() : null;
      data = anyPath(written.getDataScheme(0), host);
    } else if (type != null) {
      data = anyPath("content", "*");
    }
    // A filter keeps "image/*" as "image".
    intent.setDataAndType(data, type == null || type.contains("/") ? type : type + "/*");
    return intent;
  }

  private static Uri anyPath(String scheme, @Nullable String host) {
    return new Uri.Builder().scheme(scheme).authority(host).path("/*").build();
  }

  private static void atMostOne(Tag tag, int count, String what) throws InstallException {
    if (count > 1) {
      throw tag.malformed("intent tag may have at most one " + what + ".");
    }
  }
}
