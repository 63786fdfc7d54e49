package dev.bindersim.server.internal.appops;

import static android.app.AppOpsManager.MODE_DEFAULT;
import static android.app.AppOpsManager.MODE_ERRORED;
import static android.app.AppOpsManager.MODE_IGNORED;
import static android.content.PermissionChecker.PERMISSION_GRANTED;
import static android.content.PermissionChecker.PERMISSION_HARD_DENIED;
import static android.content.PermissionChecker.PERMISSION_SOFT_DENIED;

import dev.bindersim.sdk.internal.permission.Attribution;
import dev.bindersim.sdk.internal.permission.PlatformTables;
import dev.bindersim.sdk.internal.permission.PlatformTables.Op;
import dev.bindersim.sdk.internal.permission.Protection;
import dev.bindersim.sdk.internal.why.Reasons;
import dev.bindersim.server.internal.permission.Definition;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Judges a permission, with its op, along an attribution chain (O24, O25, P31, P40). The results
 * are those of {@code PermissionChecker}. Decides only.
 */
public final class ChainPolicy {
  /** What the policy asks about the device. */
  public interface Facts {
    boolean holds(Attribution link, String permission, Reasons reasons);

    /** Whether the first link's app registered this chain (O20). */
    boolean isRegistered(List<Attribution> chain);

    /**
     * The op's mode for the hand-over from the first link of {@code chain} to the second, or for
     * the first alone if it is the last.
     *
     * @param firstIsSettled whether the first link owns the data, or has been judged already
     * @param toSoleReceiver whether the data's owner gives it to an app that is the chain's end
     */
    int mode(
        Op op,
        List<Attribution> chain,
        boolean firstIsSettled,
        boolean toSoleReceiver,
        Reasons reasons);
  }

  private final Facts facts;
  private final List<Attribution> chain;
  private final boolean fromDataSource;
  private final Reasons reasons;

  /** With {@code fromDataSource}, the first link owns the data and need not hold the permission. */
  public ChainPolicy(
      Facts facts, List<Attribution> chain, boolean fromDataSource, Reasons reasons) {
    this.facts = facts;
    this.chain = chain;
    this.fromDataSource = fromDataSource;
    this.reasons = reasons;
  }

  /** {@code permission} is the definition of {@code name}, if it has one. */
  public int judge(String name, @Nullable Definition permission) {
    Op op = PlatformTables.opOfPermission(name);
    int receiver = fromDataSource ? 1 : 0;
    if (op == null && receiver < chain.size()) {
      // Android makes a plain check of the direct receiver, whatever the level or the chain (O24).
      Attribution link = chain.get(receiver);
      boolean holds =
          facts.holds(Attribution.of(link.uid(), link.packageName(), link.tag()), name, reasons);
      return holds ? PERMISSION_GRANTED : PERMISSION_HARD_DENIED;
    }
    if (permission == null) {
      reasons.failed("no installed package defines %s (O24)", name);
      return PERMISSION_HARD_DENIED;
    }
    if (op != null && permission.is(Protection.APPOP)) {
      return eachHop(hop -> judgeAppOpHop(name, op, hop));
    }
    if (op != null && permission.isDangerous()) {
      return eachHop(hop -> allHold(name, hop) ? judgeMode(op, hop) : PERMISSION_HARD_DENIED);
    }
    for (Attribution link : chain.subList(receiver, chain.size())) {
      if (!facts.holds(link, name, reasons)) {
        return PERMISSION_HARD_DENIED;
      }
    }
    return PERMISSION_GRANTED;
  }

  /** Judges an op that has no permission beside it. */
  public int judge(Op op) {
    return eachHop(hop -> judgeMode(op, hop));
  }

  /** A hop is a link with the one after it, or the only link of a chain of one. */
  private int eachHop(IntUnaryOperator judge) {
    for (int hop = 0; hop < Math.max(1, chain.size() - 1); hop++) {
      boolean needsVouching = chain.size() > 1 && !(fromDataSource && hop == 0);
      if (needsVouching && !facts.isRegistered(from(hop))) {
        reasons.failed(
            "%s acts for %s, but has not registered that with the system (O20, O25)",
            chain.get(hop).packageName(), chain.get(hop + 1).packageName());
        reasons.remedy(
            "get the source from Context.createContext with ContextParams.setNextAttributionSource");
        return PERMISSION_HARD_DENIED;
      }
      int result = judge.applyAsInt(hop);
      if (result != PERMISSION_GRANTED) {
        return result;
      }
    }
    return PERMISSION_GRANTED;
  }

  private int judgeMode(Op op, int hop) {
    return switch (modeAt(op, hop)) {
      case MODE_ERRORED -> PERMISSION_HARD_DENIED;
      case MODE_IGNORED -> PERMISSION_SOFT_DENIED;
      default -> PERMISSION_GRANTED;
    };
  }

  /** O36. */
  private int judgeAppOpHop(String permission, Op op, int hop) {
    int mode = modeAt(op, hop);
    if (mode == MODE_DEFAULT) {
      reasons.note("the mode default leaves the decision to the permission (O36)");
      return allHold(permission, hop) ? PERMISSION_GRANTED : PERMISSION_HARD_DENIED;
    }
    return mode == MODE_IGNORED || mode == MODE_ERRORED
        ? PERMISSION_HARD_DENIED
        : PERMISSION_GRANTED;
  }

  private boolean allHold(String permission, int hop) {
    return (isSettled(hop) || facts.holds(chain.get(hop), permission, reasons))
        && (hop + 1 == chain.size() || facts.holds(chain.get(hop + 1), permission, reasons));
  }

  private int modeAt(Op op, int hop) {
    return facts.mode(op, from(hop), isSettled(hop), fromDataSource && chain.size() == 2, reasons);
  }

  private boolean isSettled(int hop) {
    return fromDataSource || hop > 0;
  }

  private List<Attribution> from(int hop) {
    return chain.subList(hop, chain.size());
  }
}
