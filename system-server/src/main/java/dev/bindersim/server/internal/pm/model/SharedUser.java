package dev.bindersim.server.internal.pm.model;

import org.jspecify.annotations.Nullable;

/**
 * A uid that several packages share (R3).
 *
 * @param signers what a new member must be signed with; null for a built-in one without members
 */
public record SharedUser(String name, int appId, @Nullable Signers signers, boolean privileged) {}
