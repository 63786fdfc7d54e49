package dev.bindersim.server.internal.service;

import android.app.Service;
import android.content.Intent;
import dev.bindersim.server.internal.uri.ApprovedGrants;
import dev.bindersim.server.internal.uri.GrantOwner;
import org.jspecify.annotations.Nullable;

/**
 * One start request, from its making until the service is done with it. It owns its grants (G22).
 */
final class ServiceStart {
  private static final int MAX_UNFINISHED_DELIVERIES = 3;
  private static final int MAX_FINISHED_DELIVERIES = 6;

  final int id;

  /** Null for the start that a restarted sticky service gets. */
  final @Nullable Intent intent;

  final int callerUid;
  final ApprovedGrants approved;
  final GrantOwner grants = new GrantOwner(this);
  private final ServiceRecord service;

  /** Deliveries since onStartCommand last returned. */
  int unfinishedDeliveries;

  int finishedDeliveries;
  long deliveredAt;

  ServiceStart(
      ServiceRecord service, @Nullable Intent intent, int callerUid, ApprovedGrants approved) {
    this.service = service;
    this.id = ++service.lastStartId;
    this.intent = intent;
    this.callerUid = callerUid;
    this.approved = approved;
  }

  int flags() {
    return (unfinishedDeliveries > 1 ? Service.START_FLAG_RETRY : 0)
        | (finishedDeliveries > 0 ? Service.START_FLAG_REDELIVERY : 0);
  }

  boolean isWorthRetrying() {
    return unfinishedDeliveries < MAX_UNFINISHED_DELIVERIES
        && finishedDeliveries < MAX_FINISHED_DELIVERIES;
  }

  @Override
  public String toString() {
    return "ServiceRecord{%x %s StartItem %x id=%s}"
        .formatted(
            System.identityHashCode(service),
            service.shortName(),
            System.identityHashCode(this),
            id);
  }
}
