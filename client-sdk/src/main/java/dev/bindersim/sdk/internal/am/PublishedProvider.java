package dev.bindersim.sdk.internal.am;

import android.os.IBinder;

/** A provider that its host has built: its package, its manifest class name and its binder. */
public record PublishedProvider(String packageName, String className, IBinder provider) {}
