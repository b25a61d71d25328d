package org.kbc.common;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** What every user of an SQLite file must get right. Internal. */
public final class Sqlite {
  private static final int PRIMARY_CODE_MASK = 0xFF;

  private Sqlite() { }

  /** Opens it by URI, since the driver would take a question mark in a plain path for the start of options. */
  public static Connection connect(Path file, SQLiteConfig config) throws SQLException {
    return config.createConnection("jdbc:sqlite:" + file.toUri());
  }

  /** The kind of fault, without the detail of an extended code. */
  public static SQLiteErrorCode codeOf(SQLException fault) {
    return SQLiteErrorCode.getErrorCode(fault.getErrorCode() & PRIMARY_CODE_MASK);
  }
}
