package dev.bindersim.server.internal.broadcast;

import android.content.Intent;
import android.content.IntentFilter;
import android.os.UserHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The receivers that running processes have registered, and the sticky broadcasts. Not thread-safe.
 */
final class ReceiverRegistry {
  private static final int MAX_RECEIVERS_PER_PROCESS = 1000;

  private record Sticky(int userId, Intent intent) {}

  private final List<Recipient.Registered> registered = new ArrayList<>();
  private final List<Sticky> stickies = new ArrayList<>();

  List<Recipient.Registered> all() {
    return List.copyOf(registered);
  }

  void add(Recipient.Registered added) {
    Set<Integer> ofProcess =
        registered.stream()
            .filter(other -> other.process().equals(added.process()))
            .map(Recipient.Registered::receiverId)
            .collect(Collectors.toSet());
    if (ofProcess.size() >= MAX_RECEIVERS_PER_PROCESS && !ofProcess.contains(added.receiverId())) {
      throw new IllegalStateException(
          "Too many receivers, total of "
              + ofProcess.size()
              + ", registered for pid: "
              + added.process().pid()
              + ", callerPackage: "
              + added.packageName());
    }
    registered.add(added);
  }

  void removeIf(Predicate<Recipient.Registered> test) {
    registered.removeIf(test);
  }

  boolean contains(Recipient.Registered receiver) {
    return registered.contains(receiver);
  }

  /**
   * Each receiver at most once, however many of its filters match; none for a named component
   * (C37).
   */
  List<Recipient.Registered> matching(Broadcast broadcast) {
    Intent intent = broadcast.intent();
    List<Recipient.Registered> found = new ArrayList<>();
    if (intent.getComponent() != null
        || (intent.getAction() == null
            && intent.getScheme() == null
            && broadcast.resolvedType() == null)) {
      return found;
    }
    for (Recipient.Registered candidate : registered) {
      if (overlap(broadcast.userId(), candidate.userId())
          && (intent.getPackage() == null || intent.getPackage().equals(candidate.packageName()))
          && matches(candidate.filter(), intent, broadcast.resolvedType())
          && found.stream()
              .noneMatch(
                  earlier -> earlier.isSameReceiver(candidate.process(), candidate.receiverId()))) {
        found.add(candidate);
      }
    }
    return found;
  }

  private static boolean overlap(int oneUser, int otherUser) {
    return oneUser == otherUser
        || oneUser == UserHandle.USER_ALL
        || otherUser == UserHandle.USER_ALL;
  }

  private static boolean matches(IntentFilter filter, Intent intent, @Nullable String type) {
    return filter.match(
            intent.getAction(),
            type,
            intent.getScheme(),
            intent.getData(),
            intent.getCategories(),
            BroadcastQueue.TAG)
        >= 0;
  }

  void stick(Intent intent, int userId) {
    unstick(intent, userId);
    stickies.add(new Sticky(userId, intent));
  }

  void unstick(Intent intent, int userId) {
    stickies.removeIf(sticky -> sticky.userId() == userId && sticky.intent().filterEquals(intent));
  }

  List<Intent> stickiesFor(IntentFilter filter, int userId) {
    return stickies.stream()
        .filter(sticky -> overlap(sticky.userId(), userId))
        .map(Sticky::intent)
        .filter(intent -> intent.getAction() != null && matches(filter, intent, intent.getType()))
        .toList();
  }
}
