package dev.bindersim.sdk.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.SharedPreferences;
import android.os.Handler;
import android.os.Looper;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.process.ThisProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shared preferences in one file, replaced whole at each change. {@code apply} writes at once too,
 * where Android writes soon after, so that what survives a kill does not depend on timing.
 * Thread-safe.
 */
final class PreferencesFile implements SharedPreferences {
  private static final String TAG = "SharedPreferencesImpl";
  private static final int FIRST_API_TOLD_OF_CLEAR = 30;

  private final File file;

  @GuardedBy("this")
  private final Set<OnSharedPreferenceChangeListener> listeners =
      Collections.newSetFromMap(new WeakHashMap<>());

  @GuardedBy("this")
  private Map<String, Object> values = new HashMap<>();

  @GuardedBy("this")
  private boolean unsaved;

  PreferencesFile(File file) {
    this.file = file;
    reload();
  }

  /** Takes up what another process has written. An unreadable file counts as empty. */
  synchronized void reload() {
    try {
      values =
          file.exists() && PrivateData.permits(file)
              ? PreferencesXml.read(Files.readString(file.toPath(), UTF_8))
              : new HashMap<>();
    } catch (IOException | IllegalArgumentException e) {
      Log.w(TAG, "Cannot read " + file.getAbsolutePath(), e);
      values = new HashMap<>();
    }
  }

  @Override
  public synchronized Map<String, ?> getAll() {
    return new HashMap<>(values);
  }

  private synchronized <T> Optional<T> get(String key, Class<T> type) {
    Object value = values.get(key);
    if (value != null && !type.isInstance(value)) {
      throw new ClassCastException(
          value.getClass().getName() + " cannot be cast to " + type.getName());
    }
    return Optional.ofNullable(type.cast(value));
  }

  @Override
  public @Nullable String getString(String key, @Nullable String fallback) {
    return get(key, String.class).orElse(fallback);
  }

  // Only sets of strings are ever stored.
  @SuppressWarnings("unchecked")
  @Override
  public @Nullable Set<String> getStringSet(String key, @Nullable Set<String> fallback) {
    return get(key, Set.class).orElse(fallback);
  }

  @Override
  public int getInt(String key, int fallback) {
    return get(key, Integer.class).orElse(fallback);
  }

  @Override
  public long getLong(String key, long fallback) {
    return get(key, Long.class).orElse(fallback);
  }

  @Override
  public float getFloat(String key, float fallback) {
    return get(key, Float.class).orElse(fallback);
  }

  @Override
  public boolean getBoolean(String key, boolean fallback) {
    return get(key, Boolean.class).orElse(fallback);
  }

  @Override
  public synchronized boolean contains(String key) {
    return values.containsKey(key);
  }

  @Override
  public Editor edit() {
    return new Changes();
  }

  @Override
  public synchronized void registerOnSharedPreferenceChangeListener(
      OnSharedPreferenceChangeListener listener) {
    listeners.add(listener);
  }

  @Override
  public synchronized void unregisterOnSharedPreferenceChangeListener(
      OnSharedPreferenceChangeListener listener) {
    listeners.remove(listener);
  }

  private boolean commit(boolean clear, Map<String, @Nullable Object> changes) {
    List<@Nullable String> changed = new ArrayList<>();
    List<OnSharedPreferenceChangeListener> audience;
    boolean saved;
    synchronized (this) {
      if (clear) {
        unsaved |= !values.isEmpty();
        values.clear();
      }
      for (Map.Entry<String, @Nullable Object> change : changes.entrySet()) {
        Object value = change.getValue();
        Object before =
            value == null ? values.remove(change.getKey()) : values.put(change.getKey(), value);
        if (!Objects.equals(before, value)) {
          changed.add(0, change.getKey());
          unsaved = true;
        }
      }
      saved = (!unsaved && file.exists()) || save();
      audience = List.copyOf(listeners);
    }
    if (clear && TargetSdk.atLeast(FIRST_API_TOLD_OF_CLEAR)) {
      changed.add(0, null);
    }
    if (!audience.isEmpty() && !changed.isEmpty()) {
      onMainThread(
          () ->
              changed.forEach(
                  key ->
                      audience.forEach(listener -> listener.onSharedPreferenceChanged(this, key))));
    }
    return saved;
  }

  @GuardedBy("this")
  private boolean save() {
    try {
      PrivateData.enforce(file);
      Path draft = Path.of(file + "." + ThisProcess.pid() + ".tmp");
      Files.createDirectories(draft.getParent());
      Files.writeString(draft, PreferencesXml.write(values), UTF_8);
      Files.move(draft, file.toPath(), StandardCopyOption.ATOMIC_MOVE);
      unsaved = false;
      return true;
    } catch (IOException | InvalidPathException e) {
      Log.w(TAG, "writeToFile: Got exception:", e);
      return false;
    }
  }

  private static void onMainThread(Runnable work) {
    Looper main = Looper.getMainLooper();
    if (main == null || main.isCurrentThread()) {
      work.run();
    } else {
      new Handler(main).post(work);
    }
  }

  private final class Changes implements Editor {
    /** A null value removes its key. */
    @GuardedBy("this")
    private final Map<String, @Nullable Object> pending = new HashMap<>();

    @GuardedBy("this")
    private boolean clearFirst;

    private synchronized Editor put(String key, @Nullable Object value) {
      pending.put(key, value);
      return this;
    }

    @Override
    public Editor putString(String key, @Nullable String value) {
      return put(key, value);
    }

    @Override
    public Editor putStringSet(String key, @Nullable Set<String> members) {
      return put(key, members == null ? null : new HashSet<>(members));
    }

    @Override
    public Editor putInt(String key, int value) {
      return put(key, value);
    }

    @Override
    public Editor putLong(String key, long value) {
      return put(key, value);
    }

    @Override
    public Editor putFloat(String key, float value) {
      return put(key, value);
    }

    @Override
    public Editor putBoolean(String key, boolean value) {
      return put(key, value);
    }

    @Override
    public Editor remove(String key) {
      return put(key, null);
    }

    @Override
    public synchronized Editor clear() {
      clearFirst = true;
      return this;
    }

    @Override
    public boolean commit() {
      Map<String, @Nullable Object> changes;
      boolean clear;
      synchronized (this) {
        changes = new HashMap<>(pending);
        clear = clearFirst;
        pending.clear();
        clearFirst = false;
      }
      return PreferencesFile.this.commit(clear, changes);
    }

    @Override
    public void apply() {
      commit();
    }
  }
}
