package android.app;

import android.content.Context;
import android.os.Bundle;
import org.jspecify.annotations.Nullable;

/** Enough of a notification to pass to {@code startForeground}. None is ever shown. */
public class Notification {
  public static final int FLAG_ONGOING_EVENT = 2;
  public static final String EXTRA_TITLE = "android.title";
  public static final String EXTRA_TEXT = "android.text";

  public int icon;
  public int flags;
  public Bundle extras = new Bundle();
  private @Nullable String channel;

  public Notification() {}

  public @Nullable String getChannelId() {
    return channel;
  }

  /** Builds a notification. */
  public static class Builder {
    private final Notification built = new Notification();

    public Builder(Context context) {}

    public Builder(Context context, String channelId) {
      built.channel = channelId;
    }

    public Builder setContentTitle(@Nullable CharSequence title) {
      built.extras.putCharSequence(EXTRA_TITLE, title);
      return this;
    }

    public Builder setContentText(@Nullable CharSequence text) {
      built.extras.putCharSequence(EXTRA_TEXT, text);
      return this;
    }

    public Builder setSmallIcon(int icon) {
      built.icon = icon;
      return this;
    }

    public Builder setOngoing(boolean ongoing) {
      built.flags = ongoing ? built.flags | FLAG_ONGOING_EVENT : built.flags & ~FLAG_ONGOING_EVENT;
      return this;
    }

    public Notification build() {
      return built;
    }
  }
}
