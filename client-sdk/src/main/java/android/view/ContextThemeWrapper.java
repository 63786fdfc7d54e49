package android.view;

import android.content.ContextWrapper;

/** Activity's superclass. Themes are not modelled. */
public class ContextThemeWrapper extends ContextWrapper {
  public ContextThemeWrapper() {
    super(null);
  }
}
