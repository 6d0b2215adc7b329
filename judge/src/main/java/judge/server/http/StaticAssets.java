package judge.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import judge.report.page.PageAssets;

/** Sends the styles and scripts, all of which are in the jar. */
public final class StaticAssets {
  private static final Map<String, String> TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final Map<String, byte[]> READ =
      new ConcurrentHashMap<>(
          Map.of("reports.css", PageAssets.allStyles().getBytes(StandardCharsets.UTF_8)));

  private StaticAssets() {}

  public static void send(Visit visit) throws IOException {
    String name = visit.http().pathParam("file");
    if (!name.matches("[a-z-][a-z/-]{0,80}\\.(css|js|svg)") || name.contains("//")) {
      throw HttpRefusal.notFound("file");
    }
    byte[] content = READ.get(name);
    if (content == null) {
      try (InputStream in =
          StaticAssets.class.getResourceAsStream("/judge/server/assets/" + name)) {
        if (in == null) {
          throw HttpRefusal.notFound("file");
        }
        content = in.readAllBytes();
      }
      READ.put(name, content);
    }
    visit
        .http()
        .contentType(TYPES.get(name.substring(name.indexOf('.') + 1)) + "; charset=utf-8")
        .header("Cache-Control", "max-age=86400")
        .result(content);
  }
}
