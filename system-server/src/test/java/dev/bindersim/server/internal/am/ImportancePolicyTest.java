package dev.bindersim.server.internal.am;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bindersim.server.internal.am.ImportancePolicy.Node;
import dev.bindersim.server.internal.am.ImportancePolicy.Use;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ImportancePolicyTest {
  private static Node process(Claim... claims) {
    return new Node("p", List.of(claims), false, false);
  }

  private static Node withUi(Claim... claims) {
    return new Node("p", List.of(claims), true, false);
  }

  private static Importance host(Node client, Node host, Use use) {
    return ImportancePolicy.rank(List.of(client, host), List.of(use)).get(1);
  }

  private static String providerHost(Node client, Node host) {
    return text(host(client, host, Use.ofProvider(0, 1)));
  }

  private static String serviceHost(Node client, int flags) {
    return text(host(client, process(), Use.ofService(0, 1, flags)));
  }

  private static String text(Importance rank) {
    return Math.min(rank.adj(), Adj.CACHED) + " " + rank.state();
  }

  @Test
  @DisplayName("D40 D41 a host takes its client's adj, but not below 0")
  void providerLendsImportance() {
    assertThat(providerHost(process(Claim.TOP_ACTIVITY), process())).isEqualTo("0 BOUND_TOP");
    assertThat(providerHost(process(Claim.PERSISTENT), process()))
        .isEqualTo("0 BOUND_FOREGROUND_SERVICE");
    assertThat(providerHost(process(Claim.FOREGROUND_SERVICE), process()))
        .isEqualTo("200 BOUND_FOREGROUND_SERVICE");
    assertThat(providerHost(process(Claim.STARTED_SERVICE), process())).isEqualTo("500 SERVICE");
    assertThat(providerHost(process(Claim.STOPPED_ACTIVITY), process()))
        .isEqualTo("900 CACHED_EMPTY");
  }

  @Test
  @DisplayName("D40 a host that has shown UI gains no adj from a client above 200")
  void hostWithUiStaysCached() {
    assertThat(providerHost(process(Claim.STARTED_SERVICE), withUi())).isEqualTo("900 SERVICE");
    assertThat(providerHost(process(Claim.FOREGROUND_SERVICE), withUi())).startsWith("200");
  }

  @Test
  @DisplayName("D40 importance carries along a chain, in whatever order it is listed")
  void chain() {
    List<Importance> ranks =
        ImportancePolicy.rank(
            List.of(process(), process(), process(Claim.TOP_ACTIVITY)),
            List.of(Use.ofProvider(1, 0), Use.ofProvider(2, 1)));
    assertThat(ranks)
        .extracting(ImportancePolicyTest::text)
        .containsExactly("0 BOUND_FOREGROUND_SERVICE", "0 BOUND_TOP", "0 TOP");
  }

  @Test
  @DisplayName("D43 cached processes that use each other protect nothing")
  void cycle() {
    assertThat(
            ImportancePolicy.rank(
                List.of(process(), process()), List.of(Use.ofProvider(0, 1), Use.ofProvider(1, 0))))
        .extracting(Importance::adj)
        .containsExactly(905, 915);
  }

  @Test
  @DisplayName("D41 D42 external and recent references")
  void externalAndRecent() {
    assertThat(
            ImportancePolicy.rank(
                List.of(process(Claim.EXTERNAL_PROVIDER), process(Claim.RECENT_PROVIDER)),
                List.of()))
        .extracting(ImportancePolicyTest::text)
        .containsExactly("0 IMPORTANT_FOREGROUND", "700 LAST_ACTIVITY");
  }

  @Test
  void bindingFlagsShapeWhatIsLent() {
    Node top = process(Claim.TOP_ACTIVITY);
    assertThat(serviceHost(top, 0)).isEqualTo("100 BOUND_TOP");
    assertThat(serviceHost(top, ImportancePolicy.BIND_IMPORTANT)).isEqualTo("0 BOUND_TOP");
    assertThat(serviceHost(top, ImportancePolicy.BIND_NOT_PERCEPTIBLE)).isEqualTo("250 BOUND_TOP");
    assertThat(serviceHost(top, ImportancePolicy.BIND_NOT_FOREGROUND))
        .isEqualTo("100 TRANSIENT_BACKGROUND");
    assertThat(serviceHost(top, ImportancePolicy.BIND_WAIVE_PRIORITY))
        .isEqualTo("900 CACHED_EMPTY");
    assertThat(serviceHost(process(Claim.PERSISTENT), 0)).isEqualTo("100 IMPORTANT_FOREGROUND");
    assertThat(serviceHost(process(Claim.PERSISTENT), ImportancePolicy.BIND_IMPORTANT))
        .isEqualTo("-700 PERSISTENT");
  }

  @Test
  @DisplayName("O10 a binding lends capabilities on request, or from an old app on top")
  void capabilities() {
    Node top = process(Claim.TOP_ACTIVITY);
    Use plain = Use.ofService(0, 1, 0);
    Use sharing = Use.ofService(0, 1, ImportancePolicy.BIND_INCLUDE_CAPABILITIES);
    assertThat(host(top, process(), plain).capabilities()).isZero();
    assertThat(host(top, process(), Use.ofProvider(0, 1)).capabilities()).isZero();
    assertThat(host(top, process(), sharing).capabilities()).isEqualTo(7);
    assertThat(host(top, new Node("old", List.of(), false, true), plain).capabilities()).isZero();
    Node oldTop = new Node("old", List.of(Claim.TOP_ACTIVITY), true, true);
    assertThat(host(oldTop, process(), plain).capabilities()).isEqualTo(7);
  }

  @Test
  @DisplayName("D39 adj labels")
  void labels() {
    assertThat(Stream.of(-800, 0, 100, 500, 700, 905, -10000).map(Adj::label))
        .containsExactly("pers", "fg ", "vis", "svc", "prev", "cch+5", "-10000");
  }
}
