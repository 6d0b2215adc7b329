package judge.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** One visitor of a server on this machine, with their own cookie. It follows no redirect. */
public final class WebClient {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String BOUNDARY = "made-up-boundary";

  private final Supplier<String> address;
  private final Map<String, String> headers = new HashMap<>();

  /** A file in a form. */
  public record FilePart(String name, byte[] content) {
    public FilePart(String name, String text) {
      this(name, text.getBytes(UTF_8));
    }
  }

  public record Reply(int status, HttpHeaders headers, byte[] bytes) {
    public String text() {
      return new String(bytes, UTF_8);
    }

    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    public Document page() {
      assertThat(status).as(text()).isEqualTo(200);
      return Jsoup.parse(text());
    }

    public JsonNode json() {
      assertThat(status).as(text()).isEqualTo(200);
      return parse(text());
    }

    /** The text of each file in the zip that this is. */
    public Map<String, String> unzipped() throws IOException {
      Map<String, String> files = new TreeMap<>();
      try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
        for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
        }
      }
      return files;
    }
  }

  /** The address is asked each time, as a restart changes it. */
  public WebClient(Supplier<String> address) {
    this.address = address;
  }

  public static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy that also sends this header. */
  public WebClient with(String header, String value) {
    WebClient copy = new WebClient(address);
    copy.headers.putAll(headers);
    copy.headers.put(header, value);
    return copy;
  }

  public WebClient loggedIn(String user, String password) {
    Reply reply = post("/login", "user", user, "password", password, "script", "true");
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return with("Cookie", reply.header("Set-Cookie").replaceFirst(";.*", ""));
  }

  private HttpRequest.Builder request(String path) {
    var request =
        HttpRequest.newBuilder(URI.create(address.get() + path.substring(1)))
            .timeout(Duration.ofMinutes(5));
    headers.forEach(request::header);
    return request;
  }

  private static <T> HttpResponse<T> send(
      HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
    try {
      return HTTP.send(request.build(), body);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static Reply send(HttpRequest.Builder request) {
    var response = send(request, HttpResponse.BodyHandlers.ofByteArray());
    return new Reply(response.statusCode(), response.headers(), response.body());
  }

  public Reply get(String path) {
    return send(request(path));
  }

  /** The lines of an answer as they come. */
  public BufferedReader follow(String path) {
    return new BufferedReader(
        new InputStreamReader(
            send(request(path), HttpResponse.BodyHandlers.ofInputStream()).body(), UTF_8));
  }

  /** Sends pairs of a name and a value; as a multipart form if there is a {@link FilePart}. */
  public Reply post(String path, Object... fields) {
    boolean multipart = Stream.of(fields).anyMatch(FilePart.class::isInstance);
    var body = new ByteArrayOutputStream();
    for (int i = 0; i < fields.length; i += 2) {
      Object value = fields[i + 1];
      if (multipart) {
        String name = value instanceof FilePart file ? "; filename=\"" + file.name() + "\"" : "";
        body.writeBytes(
            "--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                .formatted(BOUNDARY, fields[i], name)
                .getBytes(UTF_8));
        body.writeBytes(
            value instanceof FilePart file ? file.content() : value.toString().getBytes(UTF_8));
        body.writeBytes(
            (i + 2 < fields.length ? "\r\n" : "\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
      } else {
        body.writeBytes(
            (fields[i] + "=" + URLEncoder.encode(value.toString(), UTF_8) + "&").getBytes(UTF_8));
      }
    }
    String type =
        multipart
            ? "multipart/form-data; boundary=" + BOUNDARY
            : "application/x-www-form-urlencoded";
    return send(
        request(path)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
  }

  /** Pastes Java, and returns the submission's address. */
  public String submit(String problem, String java) {
    return addressIn(post("/submit", "problem", problem, "language", "java", "code", java));
  }

  public static String addressIn(Reply redirect) {
    assertThat(redirect.status()).as(redirect.text()).isEqualTo(303);
    return redirect.header("Location").replaceFirst("\\?.*", "");
  }

  /** Waits until the page has the text. */
  public Document await(String path, String text) {
    RunningProcess.until(
        () -> get(path).page().text().contains(text), () -> get(path).page().text());
    return get(path).page();
  }

  /** Waits for a submission's verdict, and returns it in words. */
  public String verdictOf(String submission) {
    RunningProcess.until(
        () -> get(submission + "?json").json().get("status_id").asInt() > 5,
        () -> get(submission).page().text());
    return get(submission).page().selectFirst(".answer > header .verdict").text();
  }

  /** Submits, waits for the verdict, and returns the submission's address. */
  public String judged(String problem, String java) {
    String submission = submit(problem, java);
    verdictOf(submission);
    return submission;
  }
}
