package dev.bindersim.testkit;

import java.util.List;

/**
 * What a command line of the device's shell did.
 *
 * @param status its exit status; 0 for success
 * @param text standard output and error in the order written, less the final line end
 */
public record ShellOutput(int status, String text) {
  /** {@return the lines of the text; none if nothing was printed} */
  public List<String> lines() {
    return text.lines().toList();
  }
}
