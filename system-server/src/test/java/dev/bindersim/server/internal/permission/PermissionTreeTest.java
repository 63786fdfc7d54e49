package dev.bindersim.server.internal.permission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.pm.PermissionInfo;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.server.internal.store.XmlElement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PermissionTreeTest {
  private final Phone phone = new Phone();

  @BeforeEach
  void installOwner() {
    phone.install(owner());
  }

  private static App owner() {
    return App.named("owner")
        .definesTree("com.owner.tree")
        .defines("com.owner.tree.STATIC", "normal");
  }

  @Test
  void r43RefusalsComeInOrder() {
    phone.install(App.named("other"));
    String notAllowed =
        "Calling uid %d is not allowed to add to or remove from the permission tree";

    assertThatThrownBy(() -> add("other", "com.owner.tree.A", null))
        .hasMessage("Label must be specified in permission");
    assertThatThrownBy(() -> add("other", "com.owner.tree.A", "A")).hasMessage(notAllowed, 10001);
    assertThatThrownBy(() -> add("owner", "com.owner.treeA", "A")).hasMessage(notAllowed, 10000);
    assertThatThrownBy(() -> add("owner", "com.owner.tree.A", "x".repeat(32768)))
        .hasMessage("Permission tree size cap exceeded");
    assertThatThrownBy(() -> add("owner", "com.owner.tree.STATIC", "A"))
        .hasMessage("Not allowed to modify non-dynamic permission com.owner.tree.STATIC");
  }

  @Test
  void r44DynamicPermissionOutlastsARebootButNotAnUpdate() {
    assertThat(add("owner", "com.owner.tree.A", "A")).isTrue();
    assertThat(add("owner", "com.owner.tree.A", "B")).isFalse();
    phone.install(App.named("client").requests("com.owner.tree.A"));
    assertThat(phone.holds("client", "com.owner.tree.A")).isTrue();

    XmlElement settings = new XmlElement("packages");
    PermissionFiles.definitionElements(phone.state.definitions()).forEach(settings::add);
    assertThat(
            PermissionFiles.readDefinitions(settings, new Definitions())
                .permission("com.owner.tree.A"))
        .isEqualTo(phone.definition("com.owner.tree.A"));

    phone.install(owner());
    assertThat(phone.find("com.owner.tree.A")).isNull();
    assertThat(phone.holds("client", "com.owner.tree.A")).isFalse();
  }

  @Test
  void r45DeclarationInAnothersTreeLosesItsLevel() {
    assertThat(phone.install(App.named("squatter").defines("com.owner.tree.B", "normal")).warnings)
        .containsExactly(
            "Permission com.owner.tree.B from package squatter ignored: base tree com.owner.tree is from package owner");
    assertThat(phone.definition("com.owner.tree.B").levelText()).isEqualTo("signature");
  }

  @CanIgnoreReturnValue
  private boolean add(String caller, String name, @Nullable String label) {
    PermissionInfo info = Definition.bare(name, caller, 0).toInfo();
    info.nonLocalizedLabel = label;
    return phone.state.definitions().addDynamic(info, phone.uid(caller), phone.packages());
  }
}
