package dev.bindersim.server.internal.uri;

import static dev.bindersim.sdk.internal.uri.GrantFlags.MODES;

import android.content.ClipData;
import android.content.Intent;
import android.net.Uri;
import android.os.Binder;
import android.os.Process;
import android.os.ServiceManager;
import android.os.UserHandle;
import android.util.Log;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.bindersim.sdk.internal.binder.Aidl;
import dev.bindersim.sdk.internal.uri.GrantFlags;
import dev.bindersim.sdk.internal.uri.IUriGrantsManager;
import dev.bindersim.sdk.internal.why.Outcome;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.SystemService;
import dev.bindersim.server.internal.SystemServices;
import dev.bindersim.server.internal.am.PackageStop;
import dev.bindersim.server.internal.am.ProcessListener;
import dev.bindersim.server.internal.component.Ruling;
import dev.bindersim.server.internal.pm.PackageListener;
import dev.bindersim.server.internal.pm.PackageSnapshot;
import dev.bindersim.server.internal.pm.model.ParsedProvider;
import dev.bindersim.server.internal.pm.model.Resolved;
import dev.bindersim.server.internal.store.StateStore;
import dev.bindersim.server.internal.store.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the device's URI grants: makes, checks, ends and stores them. */
public final class UriGrantsService implements SystemService {
  static final String TAG = "UriGrantsManagerService";
  private static final long WRITE_DELAY_MILLIS = 10_000;

  private final SystemServices services;
  private final GrantPolicy policy = new GrantPolicy(new DeviceFacts());
  private final Object lock = new Object();

  @GuardedBy("lock")
  private final GrantTable table = new GrantTable(this::scheduleWrite);

  @GuardedBy("lock")
  private boolean writeScheduled;

  public UriGrantsService(SystemServices services) {
    this.services = services;
  }

  @Override
  public void start() {
    restore();
    ServiceManager.addService(
        IUriGrantsManager.SERVICE_NAME,
        Aidl.stub(IUriGrantsManager.class, new UriGrantCalls(services, this, policy)));
    new GrantCommands(services, this).register();
    services
        .activityManager()
        .addListener(
            new ProcessListener() {
              @Override
              public void packageStopped(PackageStop stop) {
                removePackage(stop);
              }
            });
    services
        .packages()
        .addListener(
            new PackageListener() {
              @Override
              public void userRemoved(int userId) {
                change(grants -> grants.removeUser(userId));
              }
            });
  }

  /**
   * The first gate's question: has the uid any grant on one of these authorities? Adds its step to
   * {@code reasons}. Safe under the activity manager's lock.
   *
   * @param checkUser whether only grants on {@code userId}'s provider count
   */
  public boolean hasAuthorityGrant(
      int uid, List<String> authorities, int userId, boolean checkUser, Reasons reasons) {
    return ask(grants -> grants.hasAuthorityGrant(uid, authorities, userId, checkUser, reasons));
  }

  /** G34, with the Binder caller as the asker. The URI has no user in it. */
  public boolean checkUriPermission(
      Uri uri, int userId, int pid, int uid, int flags, Reasons reasons) {
    if (pid == Process.myPid()) {
      reasons.passed("the system server's own process passes every URI check");
      return true;
    }
    int askerUid = Binder.getCallingUid();
    if (uid != Process.ROOT_UID && !canSeeUid(askerUid, uid)) {
      reasons.failed(
          "uid %d asks about the grants of uid %d, which it cannot see, and so is told there are none",
          askerUid, uid);
      return false;
    }
    return ask(grants -> grants.hasGrant(uid, GrantUri.of(userId, uri, flags), flags, reasons));
  }

  private boolean canSeeUid(int askerUid, int uid) {
    PackageSnapshot snapshot = services.packages().snapshot();
    return askerUid == uid
        || snapshot.packagesOfUid(uid).stream()
            .anyMatch(
                member ->
                    snapshot.canSee(askerUid, member, UserHandle.getUserId(uid), new Reasons()));
  }

  /**
   * Checks the grants that an intent carries (G18), and grants nothing yet. A provider may be asked
   * for its view, so hold no lock.
   *
   * @throws SecurityException if any one of them is refused
   */
  public ApprovedGrants approve(
      @Nullable Intent intent, int granterUid, String targetPackage, int targetUserId) {
    int targetUid = services.packages().snapshot().uidOf(targetPackage, targetUserId);
    if (intent == null
        || targetUid < 0
        || (intent.getData() == null && intent.getClipData() == null)) {
      return ApprovedGrants.NONE;
    }
    List<GrantUri> carried = new ArrayList<>();
    collectUris(intent, intent.getFlags(), UserHandle.getUserId(granterUid), carried);
    List<ApprovedGrants.Item> approved = new ArrayList<>();
    for (GrantUri what : carried) {
      GrantPolicy.Decision decision = policy.decide(granterUid, targetUid, what, intent.getFlags());
      if (carryOut(decision, granterUid, targetUid, what)) {
        approved.add(
            new ApprovedGrants.Item(targetUid, what, Objects.requireNonNull(decision.source())));
      }
    }
    return new ApprovedGrants(targetPackage, intent.getFlags(), approved);
  }

  /** The outer intent's flags apply to the intents nested in its clip. */
  private static void collectUris(
      Intent intent, int flags, int granterUserId, List<GrantUri> found) {
    int hint = intent.getContentUserHint();
    int userId = hint == UserHandle.USER_CURRENT ? granterUserId : hint;
    Uri data = intent.getData();
    if (data != null) {
      found.add(GrantUri.inIntent(userId, data, flags));
    }
    ClipData clip = intent.getClipData();
    for (int i = 0; clip != null && i < clip.getItemCount(); i++) {
      Uri uri = clip.getItemAt(i).getUri();
      Intent nested = clip.getItemAt(i).getIntent();
      if (uri != null) {
        found.add(GrantUri.inIntent(userId, uri, flags));
      } else if (nested != null) {
        collectUris(nested, flags, granterUserId, found);
      }
    }
  }

  /** Does all that a decision calls for short of granting, and returns whether to grant. */
  private boolean carryOut(
      GrantPolicy.Decision decision, int granterUid, int targetUid, GrantUri what) {
    switch (decision.result()) {
      case GRANT -> {}
      case NOT_A_GRANT ->
          noteUnmade(
              targetUid,
              what,
              "the intent that carried the URI had no grant flag",
              "add FLAG_GRANT_READ_URI_PERMISSION or FLAG_GRANT_WRITE_URI_PERMISSION to the intent");
      case NOT_NEEDED -> {
        services
            .packages()
            .grantUriAccess(targetUid, Objects.requireNonNull(decision.source()).uid(), false);
        noteUnmade(targetUid, what, "the app could use the URI without one at the time", null);
      }
      case DROPPED -> {
        Ruling.drop(decision.message(), decision.reasons()).announce(TAG);
        noteUnmade(
            targetUid,
            what,
            "uid " + granterUid + " tried, and the log says \"" + decision.message() + "\"",
            null);
      }
      case REFUSED -> {
        decision.reasons().report(Outcome.REFUSED, decision.message());
        throw new SecurityException(decision.message());
      }
    }
    return decision.result() == GrantPolicy.Result.GRANT;
  }

  /** Remembers, for a later refusal's explanation, that an intent's grant flags had no effect. */
  public void noteIgnoredFlags(Intent intent, int targetUid, String carrier) {
    if ((intent.getFlags() & MODES) != 0) {
      List<GrantUri> carried = new ArrayList<>();
      collectUris(intent, intent.getFlags(), UserHandle.getUserId(targetUid), carried);
      carried.forEach(
          what ->
              noteUnmade(
                  targetUid,
                  what,
                  carrier + " carries no grants, whatever its flags",
                  "call grantUriPermission as well"));
    }
  }

  void noteUnmade(int targetUid, GrantUri what, String cause, @Nullable String remedy) {
    if (GrantUri.isContent(what.uri())) {
      change(
          grants -> grants.history().record(targetUid, what, "was never made: " + cause, remedy));
    }
  }

  /** Makes approved grants; without an owner they are global. Any lock may be held. */
  public void grant(ApprovedGrants approved, @Nullable GrantOwner owner) {
    for (ApprovedGrants.Item item : approved.items) {
      // Either package may have been uninstalled since the check.
      PackageSnapshot snapshot = services.packages().snapshot();
      if (snapshot.uidOf(approved.targetPackage, UserHandle.getUserId(item.targetUid()))
              == item.targetUid()
          && snapshot.uidOf(item.source().packageName(), item.what().sourceUserId())
              == item.source().uid()) {
        change(
            grants ->
                grants.grant(
                    item.targetUid(),
                    approved.targetPackage,
                    item.source().packageName(),
                    item.what(),
                    approved.flags,
                    owner));
        services
            .packages()
            .grantUriAccess(
                item.targetUid(),
                item.source().uid(),
                (approved.flags & GrantFlags.PERSISTABLE) != 0);
      }
    }
  }

  /** Ends an owner's grants. {@code event} says what became of it, such as "finished". */
  public void endOwner(GrantOwner owner, String event) {
    change(grants -> grants.endOwner(owner, event));
  }

  private void removePackage(PackageStop stop) {
    String fate =
        switch (stop.kind()) {
          case FORCE_STOP -> "was force-stopped";
          case UPDATE -> "was updated";
          case UNINSTALL -> "was uninstalled";
          case CLEAR_DATA -> "had its data cleared";
        };
    boolean persistedToo =
        stop.kind() == PackageStop.Kind.UNINSTALL || stop.kind() == PackageStop.Kind.CLEAR_DATA;
    change(
        grants ->
            grants.removePackage(
                stop.packageName(),
                stop.userId(),
                persistedToo,
                "ended when " + stop.packageName() + " " + fate));
  }

  <T> T ask(Function<GrantTable, T> question) {
    synchronized (lock) {
      return question.apply(table);
    }
  }

  void change(Consumer<GrantTable> change) {
    synchronized (lock) {
      change.accept(table);
    }
  }

  /** A reboot does not hurry the write, so a grant taken just before it is lost, as on Android. */
  private void scheduleWrite() {
    synchronized (lock) {
      if (!writeScheduled) {
        writeScheduled = true;
        services.handler().postDelayed(this::write, WRITE_DELAY_MILLIS);
      }
    }
  }

  private void write() {
    XmlElement content;
    synchronized (lock) {
      writeScheduled = false;
      content = GrantFile.toXml(table.persisted());
    }
    StateStore.inPassing(() -> services.packages().store().write(GrantFile.PATH, content));
  }

  private void restore() {
    List<GrantFile.Entry> entries =
        services.packages().store().read(GrantFile.PATH, GrantFile.ROOT, GrantFile::fromXml);
    PackageSnapshot snapshot = services.packages().snapshot();
    for (GrantFile.Entry entry : entries == null ? List.<GrantFile.Entry>of() : entries) {
      Uri uri = entry.what().uri();
      Resolved<ParsedProvider> source =
          snapshot.resolveProvider(String.valueOf(uri.getAuthority()), entry.what().sourceUserId());
      int targetUid = snapshot.uidOf(entry.targetPackage(), entry.targetUserId());
      if (source == null || !source.owner().name().equals(entry.sourcePackage())) {
        Log.w(
            TAG,
            "Persisted grant for "
                + uri
                + " had source "
                + entry.sourcePackage()
                + " but instead found "
                + (source == null ? null : source.component().name().flattenToShortString()));
      } else if (targetUid >= 0) {
        change(grants -> grants.restore(targetUid, entry));
        services.packages().grantUriAccess(targetUid, source.uid(), true);
      }
    }
  }

  GrantPolicy.@Nullable Source source(GrantUri what, int uid, Reasons reasons) {
    Resolved<ParsedProvider> found =
        services
            .packages()
            .snapshot()
            .resolveProvider(
                String.valueOf(what.uri().getAuthority()), what.sourceUserId(), uid, reasons);
    return found == null ? null : new GrantPolicy.Source(found.component(), found.uid());
  }

  private final class DeviceFacts implements GrantPolicy.Facts {
    @Override
    public GrantPolicy.@Nullable Source source(GrantUri what, int uid, Reasons reasons) {
      return UriGrantsService.this.source(what, uid, reasons);
    }

    @Override
    public boolean holdsPermission(int uid, String permission) {
      return services.permissions().checkUidPermission(permission, uid);
    }

    @Override
    public boolean hasGrant(int uid, GrantUri what, int flags, Reasons reasons) {
      return ask(grants -> grants.hasGrant(uid, what, flags, reasons));
    }

    @Override
    public boolean providerAgrees(int uid, GrantUri what, int flags) {
      return services
          .activityManager()
          .providerAllowsUri(what.uri(), what.sourceUserId(), uid, flags);
    }
  }
}
