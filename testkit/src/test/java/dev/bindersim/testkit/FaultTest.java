package dev.bindersim.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class FaultTest {
  @Test
  void isAValueThatReadsAsInTheShell() {
    Fault plain = Fault.kill(FaultPoint.OPEN_FILE);

    assertThat(plain.after().times(2).clientsFirst())
        .hasToString("openFile:after kill --times 2 --clients-first")
        .isEqualTo(plain.clientsFirst().times(2).after())
        .isNotEqualTo(plain);
    assertThat(plain).hasToString("openFile kill");
  }

  @Test
  void strikesAtLeastOnce() {
    assertThatIllegalArgumentException().isThrownBy(() -> Fault.hang(FaultPoint.CALL).times(0));
  }
}
