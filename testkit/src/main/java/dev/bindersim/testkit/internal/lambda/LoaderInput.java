package dev.bindersim.testkit.internal.lambda;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;

/** Reads objects whose classes are a given loader's, whoever is on the stack. */
final class LoaderInput extends ObjectInputStream {
  private final ClassLoader loader;

  LoaderInput(byte[] bytes, ClassLoader loader) throws IOException {
    super(new ByteArrayInputStream(bytes));
    this.loader = loader;
  }

  @Override
  protected Class<?> resolveClass(ObjectStreamClass type)
      throws IOException, ClassNotFoundException {
    try {
      return Class.forName(type.getName(), false, loader);
    } catch (ClassNotFoundException perhapsPrimitive) {
      return super.resolveClass(type);
    }
  }
}
