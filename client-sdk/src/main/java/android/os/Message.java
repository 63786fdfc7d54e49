package android.os;

import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Something for a {@link Handler} to do. Messages are not pooled. */
public final class Message implements Parcelable {
  public static final Creator<Message> CREATOR =
      new Creator<>() {
        @Override
        public Message createFromParcel(Parcel in) {
          Message message = obtain(null, in.readInt(), in.readInt(), in.readInt());
          message.obj = in.readParcelable(Message.class.getClassLoader());
          message.when = in.readLong();
          message.data = in.readBundle();
          message.replyTo = Messenger.readMessengerOrNullFromParcel(in);
          message.sendingUid = in.readInt();
          return message;
        }

        @Override
        public Message[] newArray(int size) {
          return new Message[size];
        }
      };

  public int what;
  public int arg1;
  public int arg2;
  public @Nullable Object obj;
  public @Nullable Messenger replyTo;
  public int sendingUid = -1;

  long when;
  boolean queued;
  @Nullable Handler target;
  @Nullable Runnable callback;
  private @Nullable Bundle data;
  private boolean asynchronous;

  public Message() {}

  public static Message obtain() {
    return new Message();
  }

  public static Message obtain(Message original) {
    Message copy = obtain(original.target, original.callback);
    copy.copyFrom(original);
    copy.asynchronous = false;
    return copy;
  }

  public static Message obtain(@Nullable Handler target) {
    return obtain(target, 0);
  }

  public static Message obtain(@Nullable Handler target, @Nullable Runnable callback) {
    Message message = obtain(target);
    message.callback = callback;
    return message;
  }

  public static Message obtain(@Nullable Handler target, int what) {
    return obtain(target, what, null);
  }

  public static Message obtain(@Nullable Handler target, int what, @Nullable Object obj) {
    return obtain(target, what, 0, 0, obj);
  }

  public static Message obtain(@Nullable Handler target, int what, int arg1, int arg2) {
    return obtain(target, what, arg1, arg2, null);
  }

  public static Message obtain(
      @Nullable Handler target, int what, int arg1, int arg2, @Nullable Object obj) {
    Message message = new Message();
    message.obj = obj;
    message.arg1 = arg1;
    message.arg2 = arg2;
    message.what = what;
    message.target = target;
    return message;
  }

  public void recycle() {
    if (queued) {
      throw new IllegalStateException(
          "This message cannot be recycled because it is still in use.");
    }
    copyFrom(new Message());
    target = null;
    callback = null;
    when = 0;
  }

  public void copyFrom(Message other) {
    data = other.data == null ? null : new Bundle(other.data);
    asynchronous = other.asynchronous;
    sendingUid = other.sendingUid;
    replyTo = other.replyTo;
    obj = other.obj;
    what = other.what;
    arg1 = other.arg1;
    arg2 = other.arg2;
  }

  public long getWhen() {
    return when;
  }

  public void setTarget(@Nullable Handler target) {
    this.target = target;
  }

  public @Nullable Handler getTarget() {
    return target;
  }

  public @Nullable Runnable getCallback() {
    return callback;
  }

  public Bundle getData() {
    if (data == null) {
      data = new Bundle();
    }
    return data;
  }

  public @Nullable Bundle peekData() {
    return data;
  }

  public void setData(@Nullable Bundle data) {
    this.data = data;
  }

  public void sendToTarget() {
    Objects.requireNonNull(target).sendMessage(this);
  }

  public boolean isAsynchronous() {
    return asynchronous;
  }

  public void setAsynchronous(boolean asynchronous) {
    this.asynchronous = asynchronous;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    if (callback != null) {
      throw new RuntimeException("Can't marshal callbacks across processes.");
    }
    if (obj != null && !(obj instanceof Parcelable)) {
      throw new RuntimeException("Can't marshal non-Parcelable objects across processes.");
    }
    out.writeInt(what);
    out.writeInt(arg1);
    out.writeInt(arg2);
    out.writeParcelable((Parcelable) obj, flags);
    out.writeLong(when);
    out.writeBundle(data);
    Messenger.writeMessengerOrNullToParcel(replyTo, out);
    out.writeInt(sendingUid);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ", "{ ", " }");
    text.add("when=" + (when - SystemClock.uptimeMillis()) + "ms");
    text.add(callback == null ? "what=" + what : "callback=" + callback.getClass().getName());
    if (target != null) {
      text.add("target=" + target.getClass().getName());
    }
    return text.toString();
  }
}
