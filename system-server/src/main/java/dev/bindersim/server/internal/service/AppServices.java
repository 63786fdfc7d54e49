package dev.bindersim.server.internal.service;

import android.os.ServiceManager;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.component.IAppServices;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;

/** Apps' services: Android's ActiveServices. */
public final class AppServices implements SystemService {
  private final SystemServices services;
  private final ServiceRunner runner;

  public AppServices(SystemServices services) {
    this.services = services;
    this.runner = new ServiceRunner(services);
  }

  @Override
  public void start() {
    ServiceRequests requests = new ServiceRequests(services, runner);
    ServiceManager.addService(
        IAppServices.SERVICE_NAME,
        Aidl.stub(IAppServices.class, new ServiceCalls(services, runner, requests)));
    new ServiceCommands(services, runner, requests).register();
    services.activityManager().addListener(new ServiceRecovery(runner, requests));
    services.activityManager().addUidStateListener(requests.idleUids());
  }

  /** Whether a process of {@code clientUid} has bound a service of {@code hostUid}. */
  public boolean isBoundBy(int hostUid, int clientUid) {
    synchronized (services.activityManager().lock()) {
      return runner.matching(service -> service.uid() == hostUid).stream()
          .flatMap(service -> service.connections().stream())
          .anyMatch(connection -> connection.client.uid() == clientUid);
    }
  }
}
