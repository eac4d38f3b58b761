import java.sql.*;
import java.util.*;
import java.util.stream.*;
import org.apache.kyuubi.jdbc.KyuubiHiveDriver;

/** Arguments: a JDBC URL, the query of every type, the query of many rows, and a string to bind. */
public class KyuubiProbe {
  interface Action {
    void run() throws SQLException;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Object> found = new LinkedHashMap<>();
    try (Connection connection = new KyuubiHiveDriver().connect(args[0], new Properties());
        Statement statement = connection.createStatement()) {
      statement.setFetchSize(1001);
      ResultSet everyType = statement.executeQuery(args[1]);
      found.put("reader", everyType.getClass().getSimpleName());
      found.put("everyType", rows(everyType));
      found.put("manyRows", rows(statement.executeQuery(args[2])));
      found.put("noRows", rows(statement.executeQuery("SELECT id FROM range(0)")));

      statement.execute("CREATE TABLE people (id INT, code CHAR(3), name VARCHAR(40)) USING parquet");
      try (PreparedStatement insert = connection.prepareStatement("INSERT INTO people VALUES (?, 'a', ?)")) {
        insert.setInt(1, 7);
        insert.setString(2, args[3]);
        insert.execute();
      }
      found.put("inserted", rows(statement.executeQuery("SELECT * FROM people")));
      found.put("command", rows(statement.executeQuery("SHOW TABLES")));
      found.put("columns", rows(connection.getMetaData().getColumns(null, "default", "people", "%")));
      found.put("error", failure(() -> statement.executeQuery("SELECT * FROM missing")));

      connection.setCatalog("spark_catalog");
      found.put("namespace", List.of(connection.getCatalog(), connection.getSchema()));

      statement.execute("SET kyuubi.operation.result.format=thrift");
      ResultSet plain = statement.executeQuery(args[1]);
      found.put("plainReader", plain.getClass().getSimpleName());
      found.put("plainEveryType", rows(plain));
    }
    System.out.println(json(found));
  }

  static List<List<String>> rows(ResultSet results) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    int width = results.getMetaData().getColumnCount();
    while (results.next()) {
      List<String> row = new ArrayList<>();
      for (int column = 1; column <= width; column++) {
        Object value = results.getObject(column);
        row.add(value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : Objects.toString(value, null));
      }
      rows.add(row);
    }
    return rows;
  }

  static String failure(Action action) {
    try {
      action.run();
      return null;
    } catch (SQLException error) {
      return error.getSQLState() + " " + error.getMessage();
    }
  }

  static String json(Object value) {
    if (value == null) return "null";
    if (value instanceof List<?> list) return list.stream().map(KyuubiProbe::json).collect(Collectors.joining(",", "[", "]"));
    if (value instanceof Map<?, ?> map) {
      Stream<String> entries = map.entrySet().stream().map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()));
      return entries.collect(Collectors.joining(",", "{", "}"));
    }
    return value.toString().chars()
        .mapToObj(unit -> unit < 128 && Character.isLetterOrDigit(unit) ? Character.toString(unit) : "\\u%04x".formatted(unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
