package dev.bindersim.testkit.internal.shell.commands;

import dev.bindersim.testkit.internal.shell.Form;
import java.util.List;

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
          new Form("pm create-user NAME", "Creates a user, and starts it."),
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
              "am broadcast [--user N] [--receiver-permission PERMISSION] [-n COMPONENT] INTENT",
              "Sends a broadcast."),
          new Form("am force-stop [--user N] PACKAGE", "Stops everything of a package."),
          new Form("am kill [--user N] PACKAGE", "Kills a package's background processes."),
          new Form("am crash [--user N] PACKAGE", "Makes a package's process crash."));

  static final List<Form> APPOPS =
      List.of(
          new Form("appops get [--user N] PACKAGE [OP]", "Prints the modes of a package or uid."),
          new Form(
              "appops set [--user N] [--uid] PACKAGE OP allow|ignore|deny|default|foreground",
              "Sets a mode for a package or, with --uid, for its uid."),
          new Form("appops reset [--user N] [PACKAGE]", "Returns modes to their defaults."));

  static final List<Form> DUMPSYS =
      List.of(
          new Form("dumpsys activity providers", "Published providers and their connections."),
          new Form("dumpsys activity permissions", "URI grants."),
          new Form("dumpsys activity exit-info [PACKAGE]", "Why processes ended."),
          new Form("dumpsys package [PACKAGE]", "Packages and their permissions."),
          new Form("dumpsys appops", "App-op modes."));

  private ServiceForms() {}
}
