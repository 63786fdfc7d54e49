package dev.bindersim.it.process.app;

import android.app.ActivityManager;
import android.app.ApplicationExitInfo;
import android.content.ContentProvider;
import android.content.ContentValues;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import java.util.Arrays;
import java.util.List;

/** Answers {@code call} with what ActivityManager tells its app. */
public final class Historian extends ContentProvider {
  @Override
  public Bundle call(String method, String arg, Bundle extras) {
    ActivityManager manager = getContext().getSystemService(ActivityManager.class);
    Bundle answer = new Bundle();
    answer.putString("answer", ask(manager, method, arg).toString());
    return answer;
  }

  private static Object ask(ActivityManager manager, String method, String arg) {
    return switch (method) {
      case "exits" ->
          manager.getHistoricalProcessExitReasons(arg, 0, 0).stream()
              .map(Historian::describe)
              .toList();
      case "running" ->
          manager.getRunningAppProcesses().stream()
              .map(process -> process.processName + " " + process.importance)
              .toList();
      case "summarize" -> {
        manager.setProcessStateSummary(new byte[] {4, 2});
        yield List.of();
      }
      case "kill" -> {
        manager.killBackgroundProcesses(arg);
        yield List.of();
      }
      default -> throw new IllegalArgumentException(method);
    };
  }

  private static String describe(ApplicationExitInfo exit) {
    return "reason="
        + exit.getReason()
        + " status="
        + exit.getStatus()
        + " state="
        + Arrays.toString(exit.getProcessStateSummary());
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(Uri uri, String[] projection, String selection, String[] args, String order) {
    return null;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    return null;
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] args) {
    return 0;
  }

  @Override
  public int delete(Uri uri, String selection, String[] args) {
    return 0;
  }

  @Override
  public String getType(Uri uri) {
    return null;
  }
}
