package dev.bindersim.sdk.internal.database;

import android.database.CursorWindow;
import android.os.IBinder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reply to a remote query (B46). Only a cursor that keeps a window sends one along. */
public record CursorDescriptor(
    IBinder cursor,
    List<String> columnNames,
    int count,
    boolean wantsAllOnMoveCalls,
    @Nullable CursorWindow window) {}
