package dev.bindersim.sdk.internal.content;

import static java.util.Objects.requireNonNull;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.ParcelableException;
import android.util.Log;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.bindersim.sdk.internal.files.TargetSdk;
import java.io.FileNotFoundException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One {@code call} to a documents provider, in Android's wire names. */
public final class DocumentRequest {
  public static final String CREATE = "android:createDocument";
  public static final String RENAME = "android:renameDocument";
  public static final String COPY = "android:copyDocument";
  public static final String MOVE = "android:moveDocument";
  public static final String DELETE = "android:deleteDocument";
  public static final String REMOVE = "android:removeDocument";
  public static final String IS_CHILD = "android:isChildDocument";
  public static final String FIND_PATH = "android:findDocumentPath";
  public static final String METADATA = "android:getDocumentMetadata";
  public static final String EJECT = "android:ejectRoot";
  static final String WEB_LINK = "android:createWebLinkIntent";

  public static final String RESULT = "result";
  static final String SUBJECT = "uri";
  static final String PARENT = "parentUri";
  static final String TARGET = "android.content.extra.TARGET_URI";

  /** Takes what the caller wants out of the provider's answer. */
  public interface Reading<T> {
    @Nullable T of(@Nullable Bundle reply);
  }

  private final String method;
  private final Uri subject;
  private final Bundle arguments = new Bundle();

  public DocumentRequest(String method, Uri subject) {
    this.method = method;
    this.subject = subject;
    arguments.putParcelable(SUBJECT, subject);
  }

  public static @Nullable Uri uriIn(@Nullable Bundle reply) {
    return requireNonNull(reply).getParcelable(SUBJECT, Uri.class);
  }

  public DocumentRequest with(String key, String value) {
    arguments.putString(key, value);
    return this;
  }

  public DocumentRequest from(Uri parent) {
    arguments.putParcelable(PARENT, parent);
    return this;
  }

  public DocumentRequest to(Uri target) {
    arguments.putParcelable(TARGET, target);
    return this;
  }

  /** Returns null for a failure that Android only logs. */
  public <T> @Nullable T send(ContentResolver resolver, Reading<T> reading)
      throws FileNotFoundException {
    try {
      return reading.of(
          resolver.call(requireNonNull(subject.getAuthority()), method, null, arguments));
    } catch (RuntimeException e) {
      Log.w("DocumentsContract", "Failed " + method, e);
      if (!TargetSdk.atLeast(Build.VERSION_CODES.O)) {
        return null;
      }
      if (!(e instanceof ParcelableException wrapped)) {
        throw e;
      }
      wrapped.maybeRethrow(FileNotFoundException.class);
      return null;
    }
  }

  @CanIgnoreReturnValue
  public boolean holds(ContentResolver resolver, Reading<Boolean> reading)
      throws FileNotFoundException {
    return Objects.requireNonNullElse(send(resolver, reading), false);
  }
}
