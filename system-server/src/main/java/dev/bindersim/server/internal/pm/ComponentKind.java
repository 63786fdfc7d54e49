package dev.bindersim.server.internal.pm;

import android.content.ComponentName;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.pm.model.InstalledPackage;
import dev.bindersim.server.internal.pm.model.ParsedActivity;
import dev.bindersim.server.internal.pm.model.ParsedComponent;
import dev.bindersim.server.internal.pm.model.ParsedPackage;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.ParsedService;
import dev.bindersim.server.internal.pm.model.Resolved;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the four kinds of component, and where a manifest keeps those. */
abstract class ComponentKind<T extends ParsedComponent> {
  static final ComponentKind<ParsedActivity> ACTIVITY =
      new ComponentKind<>("activity") {
        @Override
        List<ParsedActivity> of(ParsedPackage manifest) {
          return manifest.activities();
        }
      };
  static final ComponentKind<ParsedActivity> RECEIVER =
      new ComponentKind<>("receiver") {
        @Override
        List<ParsedActivity> of(ParsedPackage manifest) {
          return manifest.receivers();
        }
      };
  static final ComponentKind<ParsedService> SERVICE =
      new ComponentKind<>("service") {
        @Override
        List<ParsedService> of(ParsedPackage manifest) {
          return manifest.services();
        }
      };
  static final ComponentKind<ParsedProvider> PROVIDER =
      new ComponentKind<>("provider") {
        @Override
        List<ParsedProvider> of(ParsedPackage manifest) {
          return manifest.providers();
        }
      };

  private final String tag;

  private ComponentKind(String tag) {
    this.tag = tag;
  }

  static List<ComponentKind<?>> all() {
    return List.of(ACTIVITY, RECEIVER, SERVICE, PROVIDER);
  }

  /** Returns the name of the manifest element. */
  String tag() {
    return tag;
  }

  abstract List<T> of(ParsedPackage manifest);

  /** Returns the available component of that name, or null. The last of equal names counts. */
  @Nullable Resolved<T> find(
      PackageSnapshot snapshot, ComponentName name, int userId, long flags, Reasons reasons) {
    InstalledPackage owner = snapshot.find(name.getPackageName());
    if (owner == null) {
      reasons.failed("the package %s is not installed", name.getPackageName());
      return null;
    }
    List<T> declared = of(owner.manifest());
    for (int i = declared.size() - 1; i >= 0; i--) {
      if (declared.get(i).name().equals(name)) {
        Resolved<T> found = new Resolved<>(owner, declared.get(i), userId);
        return Availability.check(found, flags, reasons) ? found : null;
      }
    }
    reasons.failed("%s declares no <%s> named %s", owner.name(), tag, name.getClassName());
    reasons.at(owner.manifest().application().source());
    return null;
  }
}
