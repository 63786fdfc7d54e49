package android.accounts;

import android.os.Parcel;
import android.os.Parcelable;
import dev.bindersim.sdk.internal.value.Creators;
import org.jspecify.annotations.Nullable;

/** An account's name and type, by which providers of synced data key their rows. */
public class Account implements Parcelable {
  public static final Creator<Account> CREATOR = Creators.of(Account::new, Account[]::new);

  public final String name;
  public final String type;

  public Account(@Nullable String name, @Nullable String type) {
    this.name = notEmpty("name", name);
    this.type = notEmpty("type", type);
  }

  public Account(Parcel in) {
    this(in.readString(), in.readString());
  }

  private static String notEmpty(String field, @Nullable String value) {
    if (value == null || value.isEmpty()) {
      throw new IllegalArgumentException("the " + field + " must not be empty: " + value);
    }
    return value;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeString(name);
    out.writeString(type);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Account account
        && name.equals(account.name)
        && type.equals(account.type);
  }

  @Override
  public int hashCode() {
    return (17 * 31 + name.hashCode()) * 31 + type.hashCode();
  }

  @Override
  public String toString() {
    return "Account {name=" + name + ", type=" + type + "}";
  }
}
