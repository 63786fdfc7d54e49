package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Form;
import java.util.List;
import java.util.Set;

/** The usage of the commands that system_server's services carry out. */
final class ServiceForms {
  static final List<Form> PM =
      List.of(
          new Form(
              "pm install [-r] [-R] [-g] [-d] [-t] [--user N] [--cert NAME]"
                  + " [--partition system|priv-app|vendor-priv-app] [--package NAME]"
                  + " [--target-sdk N] [--placeholder KEY=VALUE]... [--res DIR] [--code CODE]..."
                  + " [--stand-in[=CLASS]]... FILE",
              """
              Installs a text manifest, an APK, an AAR, or a JAR with a manifest.
              -g grants its runtime permissions; -d allows a downgrade, -t a test package.
              --cert names the signer of an unsigned input; 'platform' is the platform's.
              --package, --target-sdk and --placeholder supply what Gradle would.
              --res is a source res folder; --code a JAR, an AAR or a class folder.
              --stand-in replaces every component, or one class, with a stand-in.
              With -S SIZE in place of FILE, the package is read from standard input."""),
          new Form("pm uninstall [-k] [--user N] PACKAGE", "Removes a package; -k keeps its data."),
          new Form("pm clear [--user N] PACKAGE", "Stops a package and wipes its data."),
          new Form("pm grant [--user N] PACKAGE PERMISSION", "Grants a runtime permission."),
          new Form("pm revoke [--user N] PACKAGE PERMISSION", "Revokes a runtime permission."),
          new Form(
              "pm list packages [-f] [-s] [-3] [-U] [--user N] [FILTER]", "Lists the packages."),
          new Form("pm list permissions [-g] [-f] [-d] [-u] [GROUP]", "Lists the permissions."),
          new Form("pm list permission-groups", "Lists the permission groups."),
          new Form("pm list users", "Lists the users."),
          new Form("pm list features", "Lists the device's features."),
          new Form("pm list libraries", "Lists the shared libraries."),
          new Form("pm path [--user N] PACKAGE", "Prints where a package is stored."),
          new Form("pm enable [--user N] PACKAGE", "Enables a package, or a component."),
          new Form("pm disable [--user N] PACKAGE", "Disables a package, or a component."),
          new Form("pm disable-user [--user N] PACKAGE", "Disables a package as its user would."),
          new Form(
              "pm disable-until-used [--user N] PACKAGE", "Disables a package until it is used."),
          new Form(
              "pm default-state [--user N] PACKAGE",
              "Lets the manifest say whether it is enabled."),
          new Form(
              "pm set-permission-flags [--user N] PACKAGE PERMISSION FLAG...",
              "Sets flags such as user-fixed."),
          new Form(
              "pm clear-permission-flags [--user N] PACKAGE PERMISSION FLAG...",
              "Clears such flags."),
          new Form("pm reset-permissions", "Returns runtime permissions to their defaults."),
          new Form(
              "pm answer-dialogs allow|once|deny|dismiss",
              "Sets the answer to the dialogs of an app's own code."),
          new Form("pm create-user NAME", "Creates a user, and starts it."),
          new Form("pm remove-user N", "Removes a user."),
          new Form(
              "pm install-existing [--user N] PACKAGE",
              "Gives a user a package that is on the device."),
          new Form("pm install-create [OPTION]...", "Opens an install session, as adb does."),
          new Form(
              "pm install-write [-S SIZE] SESSION NAME [FILE]", "Gives a session its one APK."),
          new Form("pm install-commit SESSION", "Installs what a session holds."),
          new Form("pm install-abandon SESSION", "Discards a session."));

  static final List<Form> AM =
      List.of(
          new Form("am start [--user N] [-n COMPONENT] INTENT", "Starts an activity."),
          new Form("am startservice [--user N] [-n COMPONENT] INTENT", "Starts a service."),
          new Form(
              "am start-foreground-service [--user N] [-n COMPONENT] INTENT",
              "Starts a service that is to go foreground."),
          new Form("am stopservice [--user N] [-n COMPONENT] INTENT", "Stops a service."),
          new Form(
              "am broadcast [--user N] [--receiver-permission PERMISSION] [-n COMPONENT] INTENT",
              "Sends a broadcast."),
          new Form("am force-stop [--user N] PACKAGE", "Stops everything of a package."),
          new Form("am kill [--user N] PACKAGE", "Kills a package's background processes."),
          new Form("am kill-all", "Kills every background process."),
          new Form(
              "am kill-lowmem [ADJ]", "Kills the least important process, as for lack of memory."),
          new Form(
              "am choose [--cancel] [COMPONENT]",
              "Answers the open chooser, or lists its entries."),
          new Form("am get-uid-state UID", "Prints a uid's process state."),
          new Form("am get-current-user", "Prints the current user."),
          new Form("am start-user N", "Confirms that a user runs."),
          new Form("am crash [--user N] PACKAGE", "Makes a package's process crash."));

  static final List<Form> APPOPS =
      List.of(
          new Form("appops get [--user N] PACKAGE [OP]", "Prints the modes of a package or uid."),
          new Form(
              "appops set [--user N] [--uid] PACKAGE OP allow|ignore|deny|default|foreground",
              "Sets a mode for a package or, with --uid, for its uid."),
          new Form("appops query-op [--user N] OP [MODE]", "Lists the packages with that mode."),
          new Form("appops start [--user N] PACKAGE OP", "Starts an op."),
          new Form("appops stop [--user N] PACKAGE OP", "Finishes an op."),
          new Form("appops write-settings", "Writes the modes to the disk now."),
          new Form("appops read-settings", "Reads the modes from the disk again."),
          new Form("appops reset [--user N] [PACKAGE]", "Returns modes to their defaults."));

  static final List<Form> DUMPSYS =
      List.of(
          new Form("dumpsys activity providers", "Published providers and their connections."),
          new Form("dumpsys activity permissions", "URI grants."),
          new Form("dumpsys activity exit-info [PACKAGE]", "Why processes ended."),
          new Form("dumpsys activity processes", "Processes and their importance."),
          new Form("dumpsys activity activities", "Activities and their tasks."),
          new Form("dumpsys activity services", "Services and their clients."),
          new Form("dumpsys activity broadcasts", "Receivers and broadcasts."),
          new Form("dumpsys package [PACKAGE]", "Packages and their permissions."),
          new Form("dumpsys appops", "App-op modes."));

  /** Android's other spellings, which need no line of help. */
  static final Set<String> ALIASES =
      Set.of(
          "am start-activity",
          "am start-service",
          "am stop-service",
          "am startforegroundservice",
          "am start-fg-service",
          "am startfgservice");

  private ServiceForms() {}
}
