package dev.bindersim.it.realapp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.testkit.internal.audit.Audit;
import dev.bindersim.testkit.internal.audit.AuditReport;
import dev.bindersim.testkit.internal.audit.AuditSarif;
import dev.bindersim.testkit.internal.audit.Caller;
import dev.bindersim.testkit.internal.audit.Operation;
import dev.bindersim.testkit.internal.zygote.Zygote;
import dev.bindersim.testkit.internal.zygote.ZygoteOptions;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("ci")
class RealApkAuditIT {
  @Test
  void aSignedApkIsAuditedWithNoAssumption() throws IOException {
    AuditReport report;
    try (Zygote zygote = Zygote.start(ZygoteOptions.defaults())) {
      report = Audit.run(zygote, List.of(BuildTools.apk("ApiDemos-debug.apk")), List.of());
    }
    AuditReport.App app = report.apps().get(0);
    assertThat(app.packageName()).isEqualTo("io.appium.android.apis");
    assertThat(app.assumptions()).isEmpty();
    assertThat(app.providers())
        .isNotEmpty()
        .allSatisfy(
            provider ->
                assertThat(
                        provider
                            .rows()
                            .get(0)
                            .answer(Operation.GET_TYPE, Caller.SAME_SIGNER)
                            .isOpen())
                    .isEqualTo(provider.facts().getEnabled()));
    assertThat(AuditSarif.render(report)).doesNotContain("startLine");
  }
}
