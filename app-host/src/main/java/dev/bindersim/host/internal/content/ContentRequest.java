package dev.bindersim.host.internal.content;

import android.content.ContentResolver;
import android.content.ContentValues;
import android.net.Uri;
import android.os.Bundle;
import dev.bindersim.host.internal.verb.UsageException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed {@code content} command line. Complaints are worded as Android's command words them. */
final class ContentRequest {
  private final Subcommand operation;
  private final Map<String, String> options = new HashMap<>();
  private final ContentValues values = new ContentValues();
  private final Bundle extras = new Bundle();

  private ContentRequest(Subcommand operation) {
    this.operation = operation;
  }

  /**
   * Reads the words after {@code content}.
   *
   * @param asVerb whether the additions of {@code as PROCESS content} are allowed
   * @throws UsageException if they are malformed
   */
  static ContentRequest parse(List<String> words, boolean asVerb) {
    ContentRequest request =
        new ContentRequest(Subcommand.named(words.isEmpty() ? null : words.get(0), asVerb));
    for (int i = 1; i < words.size(); i += 2) {
      String option = words.get(i);
      if (!request.operation.takes(option, asVerb)) {
        throw new UsageException("Unsupported argument: " + option);
      }
      request.take(option, i + 1 < words.size() ? words.get(i + 1) : null);
    }
    request.checkComplete(asVerb);
    return request;
  }

  Subcommand operation() {
    return operation;
  }

  Uri uri() {
    return Uri.parse(
        required("--uri", "Content provider URI not specified. Did you specify --uri argument?"));
  }

  int userId(int otherwise) {
    String user = options.get("--user");
    try {
      return user == null ? otherwise : Integer.parseInt(user);
    } catch (NumberFormatException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  String method() {
    return required("--method", "Content provider method not specified.");
  }

  String mode() {
    return required("--mode", "missing --mode");
  }

  String @Nullable [] projection() {
    String columns = options.get("--projection");
    return columns == null ? null : columns.split("\\s*:\\s*");
  }

  @Nullable String option(String name) {
    return options.get(name);
  }

  ContentValues values() {
    return values;
  }

  /** The {@code --extra} bindings, with the selection and the sort order. */
  Bundle extras() {
    return extras;
  }

  private void take(String option, @Nullable String value) {
    switch (option) {
      case "--bind" -> Binding.parse(value).putInto(values::putObject);
      case "--extra" -> Binding.parse(value).putInto(extras::putObject);
      case "--where" ->
          extras.putString(ContentResolver.QUERY_ARG_SQL_SELECTION, valueOf(option, value));
      case "--sort" ->
          extras.putString(ContentResolver.QUERY_ARG_SQL_SORT_ORDER, valueOf(option, value));
      default -> options.put(option, valueOf(option, value));
    }
  }

  /** Only {@code --data} may be empty or look like an option. */
  private static String valueOf(String option, @Nullable String value) {
    if (value == null
        || (!option.equals("--data") && (value.isEmpty() || value.startsWith("--")))) {
      throw new UsageException("No value for argument: " + option);
    }
    return value;
  }

  /** Calls the accessors that complain, so that nothing is found missing halfway through. */
  private void checkComplete(boolean asVerb) {
    userId(0);
    uri();
    if (operation == Subcommand.CALL) {
      method();
    } else if (operation == Subcommand.OPEN) {
      mode();
    } else if (!asVerb && values.isEmpty() && operation.takes("--bind", false)) {
      throw new UsageException("Bindings not specified. Did you specify --bind argument(s)?");
    }
  }

  private String required(String option, String complaint) {
    String value = options.get(option);
    if (value == null) {
      throw new UsageException(complaint);
    }
    return value;
  }
}
