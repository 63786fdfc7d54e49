package dev.bindersim.sdk.internal.database.sqlite;

import dev.bindersim.sdk.internal.files.PrivateData;
import java.io.File;

/** Keeps ATTACH from reaching into another app's data folder. */
public final class Attachments {
  private static final String NEWEST = " FROM pragma_database_list ORDER BY seq DESC LIMIT 1";

  private Attachments() {}

  /** Undoes the ATTACH that has just run, and throws, if its file is closed to this uid. */
  public static void checkNewest(Connection connection) {
    String file = connection.queryText("SELECT file" + NEWEST).orElse("");
    if (!file.isEmpty() && !PrivateData.permits(new File(file))) {
      connection.run("DETACH ?", connection.queryText("SELECT name" + NEWEST).orElse(""));
      throw SqliteErrors.of(SqliteErrors.CANT_OPEN, "unable to open database: " + file, null);
    }
  }
}
