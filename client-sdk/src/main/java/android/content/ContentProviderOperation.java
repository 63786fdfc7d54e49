package android.content;

import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.content.FaultPoint;
import dev.bindersim.sdk.internal.content.QueryArguments;
import dev.bindersim.sdk.internal.value.Creators;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a batch (P34). */
public class ContentProviderOperation implements Parcelable {
  public static final Parcelable.Creator<ContentProviderOperation> CREATOR =
      Creators.of(ContentProviderOperation::read, ContentProviderOperation[]::new);

  private enum Kind {
    INSERT,
    UPDATE,
    DELETE,
    ASSERT,
    CALL;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Everything but the URI. */
  private record Details(
      Kind kind,
      @Nullable String method,
      @Nullable String arg,
      @Nullable Operands<String> values,
      @Nullable Operands<String> extras,
      @Nullable String selection,
      @Nullable Operands<Integer> selectionArgs,
      @Nullable Integer expectedCount,
      boolean yieldAllowed,
      boolean exceptionAllowed) {}

  private final Uri uri;
  private final Details details;

  private ContentProviderOperation(Uri uri, Details details) {
    this.uri = uri;
    this.details = details;
  }

  /** The same operation on another URI. */
  public ContentProviderOperation(ContentProviderOperation operation, Uri uri) {
    this(uri, operation.details);
  }

  public static Builder newInsert(Uri uri) {
    return new Builder(Kind.INSERT, uri, null, null);
  }

  public static Builder newUpdate(Uri uri) {
    return new Builder(Kind.UPDATE, uri, null, null);
  }

  public static Builder newDelete(Uri uri) {
    return new Builder(Kind.DELETE, uri, null, null);
  }

  public static Builder newAssertQuery(Uri uri) {
    return new Builder(Kind.ASSERT, uri, null, null);
  }

  public static Builder newCall(Uri uri, @Nullable String method, @Nullable String arg) {
    return new Builder(Kind.CALL, uri, method, arg);
  }

  public Uri getUri() {
    return uri;
  }

  public boolean isYieldAllowed() {
    return details.yieldAllowed();
  }

  public boolean isExceptionAllowed() {
    return details.exceptionAllowed();
  }

  public boolean isInsert() {
    return details.kind() == Kind.INSERT;
  }

  public boolean isUpdate() {
    return details.kind() == Kind.UPDATE;
  }

  public boolean isDelete() {
    return details.kind() == Kind.DELETE;
  }

  public boolean isAssertQuery() {
    return details.kind() == Kind.ASSERT;
  }

  public boolean isCall() {
    return details.kind() == Kind.CALL;
  }

  public boolean isWriteOperation() {
    return isInsert() || isUpdate() || isDelete();
  }

  public boolean isReadOperation() {
    return isAssertQuery();
  }

  /** Runs the operation. The first {@code count} of {@code results} are the earlier ones'. */
  public ContentProviderResult apply(
      ContentProvider provider, ContentProviderResult[] results, int count)
      throws OperationApplicationException {
    try {
      return run(provider, resolveValueBackReferences(results, count), arguments(results, count));
    } catch (OperationApplicationException | RuntimeException e) {
      if (isExceptionAllowed()) {
        return new ContentProviderResult(e);
      }
      throw e;
    }
  }

  public @Nullable ContentValues resolveValueBackReferences(
      ContentProviderResult[] results, int count) {
    Operands<String> operands = details.values();
    if (operands == null) {
      return null;
    }
    ContentValues values = new ContentValues();
    operands.resolve(results, count, values::putObject);
    return values;
  }

  public @Nullable Bundle resolveExtrasBackReferences(ContentProviderResult[] results, int count) {
    Operands<String> operands = details.extras();
    if (operands == null) {
      return null;
    }
    Bundle extras = new Bundle();
    operands.resolve(results, count, extras::putObject);
    return extras;
  }

  public String @Nullable [] resolveSelectionArgsBackReferences(
      ContentProviderResult[] results, int count) {
    Operands<Integer> operands = details.selectionArgs();
    if (operands == null) {
      return null;
    }
    String[] args = new String[operands.isEmpty() ? 0 : Collections.max(operands.keys()) + 1];
    operands.resolve(results, count, (index, value) -> args[index] = String.valueOf(value));
    return args;
  }

  /** The extras, with the selection folded in. */
  private @Nullable Bundle arguments(ContentProviderResult[] results, int count) {
    Bundle extras = resolveExtrasBackReferences(results, count);
    Bundle selection =
        QueryArguments.of(
            details.selection(), resolveSelectionArgsBackReferences(results, count), null);
    if (extras == null || selection == null) {
      return extras == null ? selection : extras;
    }
    extras.putAll(selection);
    return extras;
  }

  @SuppressWarnings("NullAway") // Android passes on a null method, and fails on a null result.
  private ContentProviderResult run(
      ContentProvider provider, @Nullable ContentValues values, @Nullable Bundle arguments)
      throws OperationApplicationException {
    return switch (details.kind()) {
      case INSERT ->
          inserted(FaultPoint.INSERT.around(() -> provider.insert(uri, values, arguments)));
      case UPDATE ->
          counted(FaultPoint.UPDATE.around(() -> provider.update(uri, values, arguments)));
      case DELETE -> counted(FaultPoint.DELETE.around(() -> provider.delete(uri, arguments)));
      case ASSERT -> counted(assertRows(provider, values, arguments));
      case CALL -> {
        Bundle reply =
            FaultPoint.CALL.around(
                () ->
                    provider.call(uri.getAuthority(), details.method(), details.arg(), arguments));
        yield new ContentProviderResult(reply);
      }
    };
  }

  private ContentProviderResult inserted(@Nullable Uri row) throws OperationApplicationException {
    if (row == null) {
      throw new OperationApplicationException("Insert into " + uri + " returned no result");
    }
    return new ContentProviderResult(row);
  }

  private ContentProviderResult counted(int rows) throws OperationApplicationException {
    Integer expected = details.expectedCount();
    if (expected != null && expected != rows) {
      throw new OperationApplicationException("Expected " + expected + " rows but actual " + rows);
    }
    return new ContentProviderResult(rows);
  }

  /** Checks that every row has the expected values, and counts the rows. */
  private int assertRows(
      ContentProvider provider, @Nullable ContentValues expected, @Nullable Bundle arguments)
      throws OperationApplicationException {
    String[] columns = expected == null ? null : expected.keySet().toArray(new String[0]);
    try (Cursor rows =
        Objects.requireNonNull(
            FaultPoint.QUERY.around(() -> provider.query(uri, columns, arguments, null)),
            "the provider returned no cursor")) {
      while (expected != null && rows.moveToNext()) {
        assertRow(rows, expected);
      }
      return rows.getCount();
    }
  }

  private static void assertRow(Cursor row, ContentValues expected)
      throws OperationApplicationException {
    int index = 0;
    for (String column : expected.keySet()) {
      String found = row.getString(index++);
      String wanted = expected.getAsString(column);
      if (!Objects.equals(found, wanted)) {
        throw new OperationApplicationException(
            "Found value " + found + " when expected " + wanted + " for column " + column);
      }
    }
  }

  @Override
  public void writeToParcel(Parcel parcel, int flags) {
    uri.writeToParcel(parcel, 0);
    parcel.writeString(details.kind().name());
    parcel.writeString(details.method());
    parcel.writeString(details.arg());
    Operands.write(parcel, details.values());
    Operands.write(parcel, details.extras());
    parcel.writeString(details.selection());
    Operands.write(parcel, details.selectionArgs());
    parcel.writeValue(details.expectedCount());
    parcel.writeBoolean(details.yieldAllowed());
    parcel.writeBoolean(details.exceptionAllowed());
  }

  private static ContentProviderOperation read(Parcel parcel) {
    return new ContentProviderOperation(
        Objects.requireNonNull(Uri.CREATOR.createFromParcel(parcel), "uri"),
        new Details(
            Kind.valueOf(Objects.requireNonNull(parcel.readString(), "kind")),
            parcel.readString(),
            parcel.readString(),
            Operands.read(parcel, String.class),
            Operands.read(parcel, String.class),
            parcel.readString(),
            Operands.read(parcel, Integer.class),
            (Integer) parcel.readValue(null),
            parcel.readBoolean(),
            parcel.readBoolean()));
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public String toString() {
    return new FieldList("ContentProviderOperation")
        .add("type", details.kind().label())
        .add("uri", uri)
        .add("values", details.values())
        .add("selection", details.selection())
        .add("selectionArgs", details.selectionArgs())
        .add("expectedCount", details.expectedCount())
        .flag("yieldAllowed", isYieldAllowed())
        .flag("exceptionAllowed", isExceptionAllowed())
        .toString();
  }

  /** Builds an operation. A back reference names an earlier operation of the batch by index. */
  public static class Builder {
    private final Kind kind;
    private final Uri uri;
    private final @Nullable String method;
    private final @Nullable String arg;
    private @Nullable Operands<String> values;
    private @Nullable Operands<String> extras;
    private @Nullable String selection;
    private @Nullable Operands<Integer> selectionArgs;
    private @Nullable Integer expectedCount;
    private boolean yieldAllowed;
    private boolean exceptionAllowed;

    private Builder(Kind kind, Uri uri, @Nullable String method, @Nullable String arg) {
      this.kind = kind;
      this.uri = Objects.requireNonNull(uri);
      this.method = method;
      this.arg = arg;
    }

    public ContentProviderOperation build() {
      boolean needsValues = kind == Kind.UPDATE || (kind == Kind.ASSERT && expectedCount == null);
      if (needsValues && (values == null || values.isEmpty())) {
        throw new IllegalArgumentException("Empty values");
      }
      return new ContentProviderOperation(
          uri,
          new Details(
              kind,
              method,
              arg,
              values,
              extras,
              selection,
              selectionArgs,
              expectedCount,
              yieldAllowed,
              exceptionAllowed));
    }

    public Builder withValue(String key, @Nullable Object value) {
      Operands<String> operands = values();
      if (value != null && !ContentValues.isSupportedValue(value)) {
        throw new IllegalArgumentException("bad value type: " + value.getClass().getName());
      }
      operands.put(key, value);
      return this;
    }

    public Builder withValues(ContentValues more) {
      Operands<String> operands = values();
      more.valueSet().forEach(entry -> operands.put(entry.getKey(), entry.getValue()));
      return this;
    }

    public Builder withValueBackReference(String key, int fromIndex) {
      return withValueBackReference(key, fromIndex, null);
    }

    public Builder withValueBackReference(String key, int fromIndex, @Nullable String fromKey) {
      values().put(key, new Operands.Earlier(fromIndex, fromKey));
      return this;
    }

    public Builder withValueBackReferences(ContentValues indexes) {
      indexes
          .valueSet()
          .forEach(entry -> withValueBackReference(entry.getKey(), (Integer) entry.getValue()));
      return this;
    }

    public Builder withExtra(String key, @Nullable Object value) {
      extras().put(key, value);
      return this;
    }

    public Builder withExtras(Bundle more) {
      Operands<String> operands = extras();
      more.keySet().forEach(key -> operands.put(key, more.get(key)));
      return this;
    }

    public Builder withExtraBackReference(String key, int fromIndex) {
      return withExtraBackReference(key, fromIndex, null);
    }

    public Builder withExtraBackReference(String key, int fromIndex, @Nullable String fromKey) {
      return withExtra(key, new Operands.Earlier(fromIndex, fromKey));
    }

    public Builder withSelection(@Nullable String selection, String @Nullable [] args) {
      requireSelectable();
      this.selection = selection;
      if (args != null) {
        Operands<Integer> operands = selectionArgs();
        for (int i = 0; i < args.length; i++) {
          operands.put(i, args[i]);
        }
      }
      return this;
    }

    public Builder withSelectionBackReference(int index, int fromIndex) {
      return withSelectionBackReference(index, fromIndex, null);
    }

    public Builder withSelectionBackReference(int index, int fromIndex, @Nullable String fromKey) {
      requireSelectable();
      selectionArgs().put(index, new Operands.Earlier(fromIndex, fromKey));
      return this;
    }

    public Builder withExpectedCount(int count) {
      if (!selectsRows()) {
        throw new IllegalArgumentException(
            "only updates, deletes, and asserts can have expected counts");
      }
      expectedCount = count;
      return this;
    }

    public Builder withYieldAllowed(boolean allowed) {
      yieldAllowed = allowed;
      return this;
    }

    public Builder withExceptionAllowed(boolean allowed) {
      exceptionAllowed = allowed;
      return this;
    }

    private Operands<String> values() {
      if (kind == Kind.DELETE || kind == Kind.CALL) {
        throw new IllegalArgumentException("Values not supported for " + kind.label());
      }
      values = Objects.requireNonNullElseGet(values, Operands::new);
      return values;
    }

    private Operands<String> extras() {
      extras = Objects.requireNonNullElseGet(extras, Operands::new);
      return extras;
    }

    private Operands<Integer> selectionArgs() {
      selectionArgs = Objects.requireNonNullElseGet(selectionArgs, Operands::new);
      return selectionArgs;
    }

    private boolean selectsRows() {
      return kind != Kind.INSERT && kind != Kind.CALL;
    }

    private void requireSelectable() {
      if (!selectsRows()) {
        throw new IllegalArgumentException("Selection not supported for " + kind.label());
      }
    }
  }
}
