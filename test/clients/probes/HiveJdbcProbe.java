import java.math.BigDecimal;
import java.sql.*;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.*;
import java.util.stream.Collectors;

/** Uses the Hive JDBC driver on the class path. Arguments: the binary URL and the HTTP URL. */
public class HiveJdbcProbe {
  static final String ENDLESS = "SELECT max(hash(id)) FROM range(1000000000000)";

  public static void main(String[] urls) throws Exception {
    Class.forName("org.apache.hive.jdbc.HiveDriver");
    System.out.println(json(Map.of("binary", probe(urls[0]), "http", probe(urls[1]))));
  }

  static Map<String, Object> probe(String url) throws Exception {
    Map<String, Object> found = new LinkedHashMap<>();
    try (Connection connection = DriverManager.getConnection(url, "tester", "")) {
      found.put("session", List.of(connection.getSchema(), connection.isValid(60)));
      metadata(connection.getMetaData(), found);
      found.put("kinds", typed(connection, "SELECT * FROM kinds ORDER BY id"));
      found.put("otherKinds", typed(connection, "SELECT NULL, TIMESTAMP_NTZ'2024-02-29 01:02:03', "
          + "INTERVAL '1-2' YEAR TO MONTH, INTERVAL '1 02:03:04.5' DAY TO SECOND, make_interval(0, 1, 0, 2)"));
      found.put("prepared", prepared(connection));
      found.put("scrolled", scrolled(connection));
      try (Statement statement = connection.createStatement()) {
        found.put("described", rows(statement.executeQuery("DESCRIBE `shop`.`orders`"), "col_name"));
        found.put("missing", failure(statement, "SELECT * FROM nowhere"));
        found.put("canceled", canceled(statement));
        statement.setQueryTimeout(1);
        found.put("timedOut", failure(statement, ENDLESS));
        statement.setQueryTimeout(0);
        found.put("afterwards", rows(statement.executeQuery("SELECT count(*) AS n FROM orders"), "n"));
      }
    }
    return found;
  }

  static void metadata(DatabaseMetaData meta, Map<String, Object> found) throws SQLException {
    found.put("product", List.of(meta.getDatabaseProductName(), meta.getDatabaseProductVersion()));
    found.put("driverVersion", meta.getDriverVersion());
    found.put("catalogs", rows(meta.getCatalogs(), "TABLE_CAT"));
    found.put("schemas", rows(meta.getSchemas(null, "sh%"), "TABLE_SCHEM"));
    found.put("tableTypes", rows(meta.getTableTypes(), "TABLE_TYPE"));
    found.put("tables", rows(meta.getTables(null, "shop", "%", null), "TABLE_NAME", "TABLE_TYPE"));
    found.put("views", rows(meta.getTables(null, "shop", null, new String[] {"VIEW"}), "TABLE_NAME"));
    found.put("columns", rows(meta.getColumns(null, "shop", "ord_rs", null),
        "COLUMN_NAME", "DATA_TYPE", "TYPE_NAME", "REMARKS"));
    found.put("functions", rows(meta.getFunctions(null, "shop", "lpa%"), "FUNCTION_NAME"));
    found.put("typeInfo", rows(meta.getTypeInfo(), "TYPE_NAME", "DATA_TYPE"));
    found.put("primaryKeys", rows(meta.getPrimaryKeys(null, "shop", "orders"), "COLUMN_NAME"));
    found.put("foreignKeys",
        rows(meta.getCrossReference(null, "shop", "orders", null, "shop", "kinds"), "FKCOLUMN_NAME"));
  }

  /** For each column: its type's name, and its value in each row. */
  static List<List<String>> typed(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement(); ResultSet result = statement.executeQuery(sql)) {
      ResultSetMetaData meta = result.getMetaData();
      List<List<String>> columns = new ArrayList<>();
      for (int i = 1; i <= meta.getColumnCount(); i++) {
        boolean isDecimal = meta.getColumnType(i) == Types.DECIMAL;
        String size = isDecimal ? "(" + meta.getPrecision(i) + "," + meta.getScale(i) + ")" : "";
        columns.add(new ArrayList<>(List.of(meta.getColumnTypeName(i) + size)));
      }
      while (result.next()) {
        for (int i = 1; i <= columns.size(); i++) columns.get(i - 1).add(text(result.getObject(i)));
      }
      return columns;
    }
  }

  static Object prepared(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        PreparedStatement insert =
            connection.prepareStatement("INSERT INTO default.bound VALUES (?, ?, ?, ?, CAST(? AS DATE))");
        PreparedStatement select = connection.prepareStatement("SELECT * FROM default.bound WHERE d = ? AND n > ?")) {
      statement.execute("DROP TABLE IF EXISTS default.bound");
      statement.execute("CREATE TABLE default.bound (n BIGINT, s STRING, m DECIMAL(5, 2), b BOOLEAN, d DATE)");
      insert.setLong(1, 9007199254740993L);
      insert.setString(2, "it's ?");
      insert.setBigDecimal(3, new BigDecimal("1.25"));
      insert.setBoolean(4, true);
      insert.setDate(5, Date.valueOf("2024-02-29"));
      insert.executeUpdate();
      select.setDate(1, Date.valueOf("2024-02-29"));
      select.setInt(2, 0);
      return rows(select.executeQuery(), "n", "s", "m", "b", "d");
    }
  }

  /** The sum of a result that takes several fetches, before and after rewinding. */
  static Object scrolled(Connection connection) throws SQLException {
    try (Statement statement =
        connection.createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY)) {
      statement.setFetchSize(40);
      ResultSet result = statement.executeQuery("SELECT id FROM range(100)");
      List<Long> sums = new ArrayList<>();
      for (int pass = 0; pass < 2; pass++) {
        long sum = 0;
        while (result.next()) sum += result.getLong(1);
        sums.add(sum);
        result.beforeFirst();
      }
      return sums;
    }
  }

  static Object failure(Statement statement, String sql) {
    try {
      statement.execute(sql);
      return Map.of();
    } catch (SQLException error) {
      return Map.of("type", error.getClass().getSimpleName(), "state", String.valueOf(error.getSQLState()),
          "message", error.getMessage());
    }
  }

  /** The driver ignores a cancel that comes before it has the statement's handle, so it is repeated. */
  static Object canceled(Statement statement) throws Exception {
    FutureTask<Object> running = new FutureTask<>(() -> failure(statement, ENDLESS));
    Thread thread = new Thread(running);
    thread.setDaemon(true);
    thread.start();
    for (int tries = 0; tries < 100 && !running.isDone(); tries++) {
      thread.join(300);
      statement.cancel();
    }
    return running.get(60, TimeUnit.SECONDS);
  }

  static List<List<String>> rows(ResultSet result, String... columns) throws SQLException {
    try (result) {
      List<List<String>> rows = new ArrayList<>();
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (String column : columns) row.add(text(result.getObject(column)));
        rows.add(row);
      }
      return rows;
    }
  }

  static String text(Object value) {
    if (value instanceof byte[] bytes) return HexFormat.of().formatHex(bytes);
    return value == null ? null : value.toString();
  }

  static String json(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(HiveJdbcProbe::json).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof String text) {
      return text.chars().mapToObj(unit -> String.format("\\u%04x", unit)).collect(Collectors.joining("", "\"", "\""));
    }
    return String.valueOf(value);
  }
}
