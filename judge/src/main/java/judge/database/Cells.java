package judge.database;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;

/** Reads the cells whose SQL type is not their Java type. */
final class Cells {
  private Cells() {}

  static Instant time(ResultSet row, String column) throws SQLException {
    return Instant.ofEpochMilli(row.getLong(column));
  }

  static Optional<Instant> timeIfAny(ResultSet row, String column) throws SQLException {
    return numberIfAny(row, column).map(Instant::ofEpochMilli);
  }

  static Optional<Long> numberIfAny(ResultSet row, String column) throws SQLException {
    long number = row.getLong(column);
    return row.wasNull() ? Optional.empty() : Optional.of(number);
  }

  static Optional<String> textIfAny(ResultSet row, String column) throws SQLException {
    return Optional.ofNullable(row.getString(column));
  }

  static Optional<BigDecimal> pointsIfAny(ResultSet row, String column) throws SQLException {
    return textIfAny(row, column).map(BigDecimal::new);
  }
}
