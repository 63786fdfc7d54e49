package android.os;

/** The type that {@link UserManager}'s constructor takes on Android. Nothing implements it here. */
public interface IUserManager extends IInterface {}
