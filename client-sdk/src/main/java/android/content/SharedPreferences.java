package android.content;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A small file of named values. One object serves all users of the file in a process. */
public interface SharedPreferences {
  Map<String, ?> getAll();

  @Nullable String getString(String key, @Nullable String fallback);

  @Nullable Set<String> getStringSet(String key, @Nullable Set<String> fallback);

  int getInt(String key, int fallback);

  long getLong(String key, long fallback);

  float getFloat(String key, float fallback);

  boolean getBoolean(String key, boolean fallback);

  boolean contains(String key);

  Editor edit();

  /** The listener is held weakly. */
  void registerOnSharedPreferenceChangeListener(OnSharedPreferenceChangeListener listener);

  void unregisterOnSharedPreferenceChangeListener(OnSharedPreferenceChangeListener listener);

  /** Hears of changes made in this process, on the main thread. */
  interface OnSharedPreferenceChangeListener {
    /** The key is null when everything was cleared. */
    void onSharedPreferenceChanged(SharedPreferences preferences, @Nullable String key);
  }

  /** Collects changes, which take effect together. */
  interface Editor {
    Editor putString(String key, @Nullable String value);

    Editor putStringSet(String key, @Nullable Set<String> values);

    Editor putInt(String key, int value);

    Editor putLong(String key, long value);

    Editor putFloat(String key, float value);

    Editor putBoolean(String key, boolean value);

    Editor remove(String key);

    /** Takes effect before this editor's other changes, whenever it is called. */
    Editor clear();

    boolean commit();

    void apply();
  }
}
