package dev.bindersim.it.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.it.AppBench;
import dev.bindersim.testkit.internal.audit.Audit;
import dev.bindersim.testkit.internal.audit.AuditReport;
import dev.bindersim.testkit.internal.audit.Caller;
import dev.bindersim.testkit.internal.audit.Operation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks every cell of an audit of a generated manifest on a second device, with callers of the
 * test's own, other methods than the audit uses, and grants that are really made.
 */
@Tag("ci")
class AuditAgreementIT {
  private static final int PROVIDERS = 20;
  private static final String OWNER = "com.example.vault";
  private static final String BYSTANDER = "com.example.bystander";
  private static final List<String> NORMAL = List.of("p.NORMAL", "android.permission.INTERNET");
  private static final List<String> DANGEROUS =
      List.of("p.USER", "android.permission.READ_CONTACTS");
  private static final List<String> OTHERS =
      List.of(
          "p.SIGNED",
          "p.UNDEFINED",
          "android.permission.DUMP",
          "android.permission.MANAGE_DOCUMENTS");
  private static final List<String> PATTERNS =
      List.of(
          "path='/a'",
          "pathPrefix='/a'",
          "pathPrefix='/'",
          "pathPrefix='/b c'",
          "pathSuffix='.txt'",
          "pathPattern='/a/.*/b'",
          "pathPattern='/b/*'",
          "pathAdvancedPattern='/[a-c]+/[0-9]{2}'");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyCellIsWhatARealCallGets(int seed) throws IOException {
    Path file =
        Files.writeString(folder.resolve("vault.xml"), manifest(OWNER, generate(new Random(seed))));
    Set<String> kindsOfCell = new HashSet<>();
    try (AppBench bench = new AppBench(folder)) {
      AuditReport report = Audit.run(bench.device().zygote(), List.of(file), List.of());
      installAll(bench);
      for (AuditReport.Provider provider : report.apps().get(0).providers()) {
        assertThat(provider.rows()).isNotEmpty();
        for (AuditReport.Row row : provider.rows()) {
          assertThat(grants(bench, OWNER, row.uri())).as(row.uri()).isEqualTo(row.grantable());
          for (Operation operation : Operation.values()) {
            for (Caller caller : Caller.values()) {
              boolean open = isOpen(bench, caller, operation, row.uri());
              assertThat(row.answer(operation, caller).isOpen())
                  .as("%s by %s of %s in%n%s", operation, caller, row.uri(), provider.facts())
                  .isEqualTo(open);
              kindsOfCell.add(operation + " " + open);
            }
          }
        }
      }
    }
    assertThat(kindsOfCell).as("each operation, both open and closed").hasSize(10);
  }

  private static String generate(Random random) {
    StringBuilder xml =
        new StringBuilder(
            """
            <permission a:name='p.NORMAL'/>
            <permission a:name='p.USER' a:protectionLevel='dangerous'/>
            <permission a:name='p.SIGNED' a:protectionLevel='signature'/>
            <application>""");
    for (int i = 0; i < PROVIDERS; i++) {
      xml.append(
          "<provider a:name='.P%d' a:authorities='p%d' a:exported='%b' a:enabled='%b' a:grantUriPermissions='%b' a:forceUriPermissions='%b' %s>"
              .formatted(
                  i,
                  i,
                  random.nextInt(5) > 0,
                  random.nextInt(15) > 0,
                  random.nextBoolean(),
                  random.nextInt(8) == 0,
                  guards(random)));
      for (int left = random.nextInt(3); left > 0; left--) {
        xml.append("<path-permission a:%s %s/>".formatted(pick(random, PATTERNS), guards(random)));
      }
      if (random.nextInt(3) == 0) {
        xml.append("<grant-uri-permission a:%s/>".formatted(pick(random, PATTERNS)));
      }
      xml.append("</provider>\n");
    }
    return xml.append("</application>").toString();
  }

  private static String guards(Random random) {
    return List.of("permission", "readPermission", "writePermission").stream()
        .filter(attribute -> random.nextInt(5) < 2)
        .map(
            attribute ->
                "a:%s='%s'"
                    .formatted(
                        attribute, pick(random, pick(random, List.of(NORMAL, DANGEROUS, OTHERS)))))
        .collect(Collectors.joining(" "));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void installAll(AppBench bench) throws IOException {
    assertThat(bench.run("pm install --cert key vault.xml")).isEqualTo("Success");
    install(bench, BYSTANDER, "", "");
    install(bench, name(Caller.NO_PERMISSIONS), "", "");
    install(bench, name(Caller.NORMAL), "", requests(NORMAL));
    install(bench, name(Caller.DANGEROUS), "", requests(NORMAL) + requests(DANGEROUS));
    install(
        bench,
        name(Caller.SAME_SIGNER),
        "--cert key",
        requests(NORMAL) + requests(DANGEROUS) + requests(OTHERS));
    for (Caller caller : List.of(Caller.DANGEROUS, Caller.SAME_SIGNER)) {
      for (String permission : DANGEROUS) {
        assertThat(
                bench.run(
                    "as " + name(caller) + " permission request " + permission + " --answer allow"))
            .isEqualTo("granted");
      }
    }
  }

  private void install(AppBench bench, String name, String options, String requests)
      throws IOException {
    String rest =
        "<queries><package a:name='%s'/><package a:name='%s'/></queries><application><activity a:name='.Main' a:exported='true'/></application>"
            .formatted(OWNER, BYSTANDER);
    Files.writeString(folder.resolve("app.xml"), manifest(name, requests + rest));
    assertThat(bench.run("pm install " + options + " app.xml")).isEqualTo("Success");
  }

  private static String requests(List<String> permissions) {
    return permissions.stream()
        .map("<uses-permission a:name='%s'/>"::formatted)
        .collect(Collectors.joining());
  }

  private static String manifest(String name, String body) {
    return "<manifest xmlns:a='http://schemas.android.com/apk/res/android' package='%s'>%s</manifest>"
        .formatted(name, body);
  }

  private static String name(Caller caller) {
    return "com.example." + caller.name().toLowerCase(Locale.ROOT);
  }

  private static boolean isOpen(AppBench bench, Caller caller, Operation operation, String uri) {
    String as = caller == Caller.SHELL ? "" : "as " + name(caller) + " ";
    String target = " --uri '" + uri + "'";
    return switch (operation) {
      case READ -> bench.run(as + "content read" + target).equals("stand-in");
      case WRITE ->
          bench.run(as + "content delete" + target).equals(as.isEmpty() ? "" : "Result: 1");
      case CALL -> bench.run(as + "content call --method x" + target).contains("caller=");
      case GET_TYPE -> bench.run(as + "content gettype" + target).endsWith("/stand-in");
      case GRANT -> grants(bench, as.isEmpty() ? "" : name(caller), uri);
    };
  }

  /** Sends an intent with a grant, from an app or with no name from the shell, and then revokes. */
  private static boolean grants(AppBench bench, String granter, String uri) {
    for (String mode : List.of("read", "write")) {
      bench.run(
          "%s am start -n %s/.Main -d '%s' --grant-%s-uri-permission --grant-prefix-uri-permission"
              .formatted(granter.isEmpty() ? "" : "as " + granter, BYSTANDER, uri, mode));
    }
    boolean granted = bench.run("grants").startsWith(BYSTANDER + " " + uri);
    bench.run("as " + BYSTANDER + " am finish " + BYSTANDER + "/.Main");
    assertThat(bench.run("grants")).isEmpty();
    return granted;
  }
}
