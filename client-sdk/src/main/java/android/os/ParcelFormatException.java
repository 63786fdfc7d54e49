package android.os;

/** A parcel's contents are not what its reader expected. */
public class ParcelFormatException extends RuntimeException {
  public ParcelFormatException() {}

  public ParcelFormatException(String reason) {
    super(reason);
  }
}
