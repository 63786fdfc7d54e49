package android.content;

import org.jspecify.annotations.Nullable;

/** The attribution that a context made by {@link Context#createContext} gives its calls. */
public final class ContextParams {
  private final @Nullable String attributionTag;
  private final @Nullable AttributionSource next;

  private ContextParams(Builder builder) {
    attributionTag = builder.attributionTag;
    next = builder.next;
  }

  public @Nullable String getAttributionTag() {
    return attributionTag;
  }

  public @Nullable AttributionSource getNextAttributionSource() {
    return next;
  }

  /** Builds the parameters. */
  public static final class Builder {
    private @Nullable String attributionTag;
    private @Nullable AttributionSource next;

    public Builder() {}

    public Builder(ContextParams params) {
      attributionTag = params.attributionTag;
      next = params.next;
    }

    public Builder setAttributionTag(@Nullable String attributionTag) {
      this.attributionTag = attributionTag;
      return this;
    }

    public Builder setNextAttributionSource(@Nullable AttributionSource next) {
      this.next = next;
      return this;
    }

    public ContextParams build() {
      return new ContextParams(this);
    }
  }
}
