package android.content;

import static android.content.ContentProviderOperation.newAssertQuery;
import static android.content.ContentProviderOperation.newCall;
import static android.content.ContentProviderOperation.newDelete;
import static android.content.ContentProviderOperation.newInsert;
import static android.content.ContentProviderOperation.newUpdate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ContentProviderOperationTest {
  private static final Uri ITEMS = Uri.parse("content://notes/items");

  private final Recorder provider = new Recorder();

  @Test
  @DisplayName("P34 back references take an id, a count or an extra, and survive a parcel")
  void backReferences() throws Exception {
    ContentProviderResult[] results =
        apply(
            newInsert(ITEMS).withValue("a", 1),
            newCall(ITEMS, "m", null).withExtraBackReference("id", 0),
            newUpdate(ITEMS).withValueBackReference("b", 1, "id").withValue("b", "ignored"),
            newDelete(ITEMS)
                .withSelection("?,?", new String[] {"x", null})
                .withSelectionBackReference(1, 2));
    assertThat(provider.calls).containsExactly("insert a=1", "update b=7", "delete ?,? [x, 2]");
    assertThat(results[0]).hasToString("ContentProviderResult(uri=content://notes/items/7)");
    assertThat(results[3].count).isEqualTo(3);
  }

  @Test
  void aReferenceMustPointBackwards() {
    assertThatThrownBy(() -> apply(newInsert(ITEMS).withValueBackReference("a", 0)))
        .isInstanceOf(ArrayIndexOutOfBoundsException.class)
        .hasMessage("asked for back ref 0 but there are only 0 back refs");
  }

  @Test
  @DisplayName("P34 a failure leaves the earlier operations done, unless it is allowed")
  void failures() throws Exception {
    assertThatThrownBy(
            () -> apply(newDelete(ITEMS), newDelete(ITEMS).withExpectedCount(1), newInsert(ITEMS)))
        .isInstanceOf(OperationApplicationException.class)
        .hasMessage("Expected 1 rows but actual 3");
    assertThat(provider.calls).hasSize(2);

    ContentProviderResult[] results =
        apply(
            newAssertQuery(ITEMS).withValue("a", 2).withExceptionAllowed(true),
            newAssertQuery(ITEMS).withValue("a", 1));
    assertThat(results[0].exception).hasMessage("Found value 1 when expected 2 for column a");
    assertThat(results[1].count).isEqualTo(1);
  }

  @Test
  void theBuilderRefusesWhatAKindCannotUse() {
    assertThatThrownBy(() -> newUpdate(ITEMS).build()).hasMessage("Empty values");
    assertThatThrownBy(() -> newAssertQuery(ITEMS).build()).hasMessage("Empty values");
    assertThatThrownBy(() -> newDelete(ITEMS).withValue("a", 1))
        .hasMessage("Values not supported for delete");
    assertThatThrownBy(() -> newInsert(ITEMS).withSelection("a", null))
        .hasMessage("Selection not supported for insert");
    assertThatThrownBy(() -> newInsert(ITEMS).withExpectedCount(1))
        .hasMessageStartingWith("only updates");
    assertThatThrownBy(() -> newInsert(ITEMS).withValue("a", ITEMS))
        .hasMessageStartingWith("bad value type: ");
  }

  @Test
  void printsAsOnAndroid() {
    assertThat(
            newUpdate(ITEMS)
                .withValue("a", 1)
                .withSelection("b=?", new String[] {"c"})
                .withYieldAllowed(true)
                .build())
        .hasToString(
            "ContentProviderOperation(type=update uri=content://notes/items values={a=1} selection=b=? selectionArgs={0=c} yieldAllowed)");
  }

  private ContentProviderResult[] apply(ContentProviderOperation.Builder... builders)
      throws OperationApplicationException {
    ArrayList<ContentProviderOperation> operations = new ArrayList<>();
    for (ContentProviderOperation.Builder builder : builders) {
      Parcel parcel = Parcel.obtain();
      builder.build().writeToParcel(parcel, 0);
      parcel.setDataPosition(0);
      operations.add(ContentProviderOperation.CREATOR.createFromParcel(parcel));
    }
    return provider.applyBatch(operations);
  }

  private static final class Recorder extends ContentProvider {
    final List<String> calls = new ArrayList<>();

    @Override
    public boolean onCreate() {
      return true;
    }

    @Override
    public Cursor query(Uri uri, String[] columns, String selection, String[] args, String order) {
      MatrixCursor cursor = new MatrixCursor(columns);
      cursor.addRow(new Object[] {1});
      return cursor;
    }

    @Override
    public Uri insert(Uri uri, ContentValues values) {
      calls.add("insert " + values);
      return ContentUris.withAppendedId(uri, 7);
    }

    @Override
    public int update(Uri uri, ContentValues values, String selection, String[] args) {
      calls.add("update " + values);
      return 2;
    }

    @Override
    public int delete(Uri uri, String selection, String[] args) {
      calls.add("delete " + selection + " " + Arrays.toString(args));
      return 3;
    }

    @Override
    public Bundle call(String method, String arg, Bundle extras) {
      return extras;
    }

    @Override
    public String getType(Uri uri) {
      return null;
    }
  }
}
