package dev.bindersim.it.component.app;

import android.app.Activity;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import java.util.Arrays;

/** Activities that write down their callbacks. */
public final class Screens {
  /** The last one to have resumed in this process. */
  static volatile Recording front;

  private Screens() {}

  abstract static class Recording extends Activity {
    void note(String callback) {
      Journal.write(getClass().getSimpleName() + " " + callback);
    }

    @Override
    protected void onCreate(Bundle saved) {
      super.onCreate(saved);
      note(saved == null ? "create" : "create " + saved.getString("draft"));
    }

    @Override
    protected void onResume() {
      super.onResume();
      front = this;
      note("resume");
    }

    @Override
    protected void onPause() {
      super.onPause();
      note("pause");
    }

    @Override
    protected void onStop() {
      super.onStop();
      note("stop");
    }

    @Override
    protected void onSaveInstanceState(Bundle state) {
      super.onSaveInstanceState(state);
      state.putString("draft", "restored");
    }

    @Override
    protected void onDestroy() {
      super.onDestroy();
      note("destroy");
    }

    @Override
    protected void onNewIntent(Intent intent) {
      note("newIntent " + intent.getAction());
    }

    @Override
    protected void onActivityResult(int request, int result, Intent data) {
      note("result " + request + " " + result + " " + (data == null ? null : data.getData()));
    }

    @Override
    public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
      note("permissions " + Arrays.toString(permissions) + " " + Arrays.toString(results));
    }
  }

  /** An ordinary screen. */
  public static final class Main extends Recording {}

  /** Declared singleTask. */
  public static final class Single extends Recording {}

  /** Returns a URI of its app's provider at once, with a grant. */
  public static final class Picker extends Recording {
    @Override
    protected void onResume() {
      super.onResume();
      note("called by " + getCallingPackage());
      setResult(
          RESULT_OK,
          new Intent()
              .setData(Uri.parse("content://" + getPackageName() + "/picked"))
              .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION));
      finish();
    }
  }

  /** Forgets to call its superclass. */
  public static final class Forgetful extends Activity {
    @Override
    protected void onCreate(Bundle saved) {}
  }
}
