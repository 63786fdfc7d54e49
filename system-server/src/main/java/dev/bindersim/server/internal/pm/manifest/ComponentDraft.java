package dev.bindersim.server.internal.pm.manifest;

import android.content.ComponentName;
import android.content.pm.ProviderInfo;
import dev.bindersim.server.internal.pm.model.Declaration;
import dev.bindersim.server.internal.pm.model.InstallException;
import dev.bindersim.server.internal.pm.model.Label;
import dev.bindersim.server.internal.pm.model.ParsedFilter;
import java.util.ArrayList;
import java.util.List;

/** The part that all components share, while one is being read. */
final class ComponentDraft {
  private static final int EXPORTED_REQUIRED_FROM_SDK = 31;

  private final Tag tag;
  private final String className;
  private final String processName;
  private final List<ParsedFilter> filters = new ArrayList<>();
  private final MetaDataList metaData = new MetaDataList();

  ComponentDraft(Tag tag, String className, String processName) {
    this.tag = tag;
    this.className = className;
    this.processName = processName;
  }

  List<ParsedFilter> filters() {
    return filters;
  }

  /**
   * Reads a child that any component may have, or skips an unknown one. Returns what a {@link
   * Tag.ChildReader} does. With {@code needsAction}, a filter without one is dropped (M32).
   */
  boolean readChild(Tag child, String shownTag, boolean needsAction) throws InstallException {
    if (!child.name().equals("intent-filter")) {
      return !metaData.accept(child) && child.skipUnder(shownTag);
    }
    ParsedFilter filter = FilterParser.parse(child);
    if (needsAction && filter.filter().countActions() == 0) {
      child.warnHere("No actions in ");
    } else {
      filters.add(filter);
    }
    return true;
  }

  /** Returns {@code exported} for a kind whose default follows from its filters (M30, M31). */
  boolean exportedByFilters() throws InstallException {
    Boolean written = tag.bool("exported");
    if (written == null && !filters.isEmpty()) {
      tag.session.failFromTarget(
          EXPORTED_REQUIRED_FROM_SDK,
          tag,
          className
              + ": Targeting S+ (version 31 and above) requires that an explicit value for"
              + " android:exported be defined when intent filters are present");
    }
    return written == null ? !filters.isEmpty() : written;
  }

  Declaration declare(boolean exported, int flags, boolean directBootAware, Label label)
      throws InstallException {
    boolean closed =
        (flags & ProviderInfo.FLAG_SINGLE_USER) != 0 && !tag.session.standing.privileged();
    return new Declaration(
        new ComponentName(tag.session.packageName, className),
        processName,
        exported && !closed, // M34
        tag.bool("enabled", true),
        directBootAware,
        flags,
        List.copyOf(filters),
        metaData.metaData(),
        metaData.properties(),
        label,
        tag.source());
  }
}
