package dev.bindersim.testkit.internal.lambda;

import dev.bindersim.testkit.BindersimException;
import dev.bindersim.testkit.internal.lambda.LambdaRunner.Operation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** Writes what {@link LambdaRunner} reads: an operation, a held object's name, and a lambda. */
public final class Requests {
  private static final int MAX_MEBIBYTES = 64;

  private Requests() {}

  public static byte[] write(Operation operation, String name, Serializable lambda) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeUTF(operation.name());
      out.writeUTF(name);
      out.writeObject(lambda);
    } catch (NotSerializableException e) {
      throw new BindersimException(Captures.blame(lambda, String.valueOf(e.getMessage())));
    } catch (IOException e) {
      throw new BindersimException("the lambda cannot be serialised: " + e, e);
    }
    if (bytes.size() > MAX_MEBIBYTES << 20) {
      throw new BindersimException("a lambda may capture at most " + MAX_MEBIBYTES + " MiB");
    }
    return bytes.toByteArray();
  }
}
