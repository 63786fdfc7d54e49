package dev.bindersim.testkit.internal.fuzz.check;

import dev.bindersim.testkit.internal.fuzz.view.ContentCall;
import dev.bindersim.testkit.internal.fuzz.view.InstalledApp;
import dev.bindersim.testkit.internal.fuzz.view.Provider;
import dev.bindersim.testkit.internal.fuzz.view.Step;
import dev.bindersim.testkit.internal.shell.syntax.Word;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Says whether a caller may write to a provider. Where that is in doubt, the answer is yes. */
final class WriteAccess implements Check {
  private static final List<String> SIGNATURE_CHECKS =
      List.of(
          "checkSignatures",
          "hasSigningCertificate",
          "getSigningCertificateHistory",
          "getApkContentsSigners");
  private static final int PROTECTION_BASE = 0xf;
  private static final int SIGNATURE = 2;

  private final Scene scene;

  /** By component, a permission that the provider's own code asked of a writer. */
  private final Map<String, String> demandedByCode = new HashMap<>();

  /** By component, the processes whose writes it has taken. */
  private final Map<String, Set<String>> writers = new HashMap<>();

  WriteAccess(Scene scene) {
    this.scene = scene;
  }

  @Override
  public void after(Step step) {
    ContentCall call = step.call();
    Provider provider = scene.apps().codeBehind(call).orElse(null);
    if (call == null || provider == null || !call.writes()) {
      return;
    }
    if (step.wrote()) {
      writers.computeIfAbsent(provider.component(), unused -> new HashSet<>()).add(call.caller());
    } else if (step.output().startsWith("java.lang.SecurityException")
        && !step.output().contains(", or grantUriPermission()")) {
      scene.apps().ownerOf(provider).defined().keySet().stream()
          .filter(step.output()::contains)
          .forEach(permission -> demandedByCode.put(provider.component(), permission));
    }
  }

  /** Whether the manifest, or the code as far as it has shown, keeps anybody from writing. */
  boolean isGuarded(ContentCall call, Provider provider) {
    return !provider.exported()
        || !provider.write().isEmpty()
        || (!call.is("call") && !pathGuards(call, provider).isEmpty())
        || (demandedByCode.containsKey(provider.component())
            && !writers.getOrDefault(provider.component(), Set.of()).contains(call.caller()));
  }

  boolean mayWrite(ContentCall call, Provider provider) {
    return !scene.apps().isForeign(call, provider)
        || !isGuarded(call, provider)
        || scene.appProcesses().stream().noneMatch(it -> it.listedName().equals(call.caller()))
        || keys(call, provider).stream().anyMatch(permission -> holds(call.caller(), permission))
        || hasGrant(call, provider);
  }

  /** The permissions that could be meant to allow this call. */
  private Set<String> keys(ContentCall call, Provider provider) {
    Set<String> keys = new TreeSet<>(pathGuards(call, provider));
    keys.add(provider.write());
    keys.add(demandedByCode.getOrDefault(provider.component(), ""));
    if (call.is("call")) {
      // The code may guard a method with any permission of its own, or by the caller's signature.
      InstalledApp owner = scene.apps().ownerOf(provider);
      keys.addAll(provider.writePermissions());
      owner
          .defined()
          .forEach(
              (permission, level) -> {
                if (!provider.readPermissions().contains(permission)
                    || ((level & PROTECTION_BASE) == SIGNATURE
                        && owner.code().mentions(SIGNATURE_CHECKS))) {
                  keys.add(permission);
                }
              });
    }
    keys.remove("");
    return keys;
  }

  /** Goes by the path as a UriMatcher reads it, which a path-permission does not. */
  private static List<String> pathGuards(ContentCall call, Provider provider) {
    String path = ContentCall.decode(call.path());
    String matched = ContentCall.decode("/" + String.join("/", call.segments()));
    return provider.rules().stream()
        .filter(rule -> !rule.write().isEmpty() && (rule.mayMatch(path) || rule.mayMatch(matched)))
        .filter(rule -> rule.kind().matches("literal|prefix|suffix") || !provider.write().isEmpty())
        .map(Provider.PathRule::write)
        .toList();
  }

  private boolean holds(String process, String permission) {
    String line = Word.join(List.of("as", process, "permission", "check", permission));
    return !scene.run(line).output().startsWith("denied");
  }

  private boolean hasGrant(ContentCall call, Provider provider) {
    int appId = scene.apps().ofProcess(call.caller()).orElseThrow().appId();
    for (String grant : scene.run("grants").output().lines().toList()) {
      String[] fields = grant.split(" ", 3);
      if (fields.length == 3
          && fields[2].matches(".*(owned|global|persisted)=r?w.*")
          && provider.authorities().contains(new ContentCall("", "", fields[1]).authority())
          && scene.apps().ofProcess(fields[0]).filter(app -> app.appId() == appId).isPresent()) {
        return true;
      }
    }
    return false;
  }
}
