package android.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.net.Uri;
import android.os.Parcel;
import dev.bindersim.sdk.internal.intent.IntentArguments;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class IntentTest {
  private static final Uri NOTE = Uri.parse("content://notes/1?secret");

  @Test
  @DisplayName("C3 an intent prints its fields in order, with the data redacted")
  void prints() {
    Intent intent =
        new Intent(Intent.ACTION_VIEW, NOTE)
            .addCategory("c")
            .setFlags(1)
            .setClassName("p", "p.Main")
            .putExtra("k", "v");
    assertThat(intent)
        .hasToString(
            "Intent { act=android.intent.action.VIEW cat=[c] dat=content://notes/... flg=0x1 cmp=p/.Main (has extras) }");
  }

  @Test
  @DisplayName("G19 a sent stream moves to the clip data, unless the extras are still parcelled")
  void migrates() {
    Intent send = new Intent(Intent.ACTION_SEND).putExtra(Intent.EXTRA_STREAM, NOTE);
    Parcel parcel = Parcel.obtain();
    send.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    assertThat(Intent.CREATOR.createFromParcel(parcel).migrateExtraStreamToClipData()).isFalse();
    assertThat(send.migrateExtraStreamToClipData()).isTrue();
    assertThat(send.getClipData().getItemAt(0).getUri()).isEqualTo(NOTE);
    assertThat(send.getFlags()).isEqualTo(Intent.FLAG_GRANT_READ_URI_PERMISSION);
  }

  @Test
  void aParsedLinkGrantsNothingUnlessUnsafeIsAllowed() throws Exception {
    String link = new Intent("A", NOTE).setFlags(0x10000043).toUri(Intent.URI_INTENT_SCHEME);
    assertThat(Intent.parseUri(link, 0).getFlags()).isEqualTo(0x10000000);
    assertThat(Intent.parseUri(link, Intent.URI_ALLOW_UNSAFE).getFlags()).isEqualTo(0x10000043);
  }

  @Test
  void anotherUsersContentUrisGainThatUser() {
    Intent send =
        new Intent(Intent.ACTION_SEND, NOTE)
            .putExtra(Intent.EXTRA_STREAM, Uri.parse("content://0@own"));
    send.setClipData(ClipData.newRawUri(null, NOTE));
    send.fixUris(10);
    assertThat(send.getData())
        .hasToString("content://10@notes/1?secret")
        .isEqualTo(send.getClipData().getItemAt(0).getUri());
    assertThat(send.getParcelableExtra(Intent.EXTRA_STREAM, Uri.class))
        .hasToString("content://0@own");
  }

  @Test
  void aCommandTakesItsOwnOptionsFromAmongTheIntents() {
    List<String> users = new ArrayList<>();
    Intent intent =
        IntentArguments.parse(
            List.of("-a", "A", "--user", "10", "--ei", "n", "0x10", "p/.Main"),
            (option, arguments) -> option.equals("--user") && users.add(arguments.value()));
    assertThat(users).containsExactly("10");
    assertThat(intent).hasToString("Intent { act=A cmp=p/.Main (has extras) }");
    assertThat(intent.getIntExtra("n", 0)).isEqualTo(16);
    assertThatThrownBy(() -> IntentArguments.parse(List.of("--es", "k")))
        .hasMessage("Argument expected after \"k\"");
  }

  @Test
  void anEarlyWildcardHidesLaterUriMatcherBranches() {
    UriMatcher matcher = new UriMatcher(UriMatcher.NO_MATCH);
    matcher.addURI("notes", "*", 1);
    matcher.addURI("notes", "#/tags", 2);
    assertThat(matcher.match(NOTE)).isEqualTo(1);
    assertThat(matcher.match(Uri.parse("content://notes/1/tags"))).isEqualTo(UriMatcher.NO_MATCH);
  }
}
