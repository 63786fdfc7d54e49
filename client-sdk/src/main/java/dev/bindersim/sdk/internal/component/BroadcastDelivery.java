package dev.bindersim.sdk.internal.component;

import android.content.Intent;

/**
 * One broadcast on its way to one receiver.
 *
 * @param ticket what the receiver quotes when it has finished, or 0 if nobody waits for that
 */
public record BroadcastDelivery(
    int ticket, Intent intent, BroadcastResult result, boolean ordered, boolean initialSticky) {}
