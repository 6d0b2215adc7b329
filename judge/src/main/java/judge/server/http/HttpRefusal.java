package judge.server.http;

/** Ends a request with a status, and a message for whoever sent it. */
public final class HttpRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public HttpRefusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** What somebody may not know of looks just like what does not exist. */
  public static HttpRefusal notFound(String what) {
    return new HttpRefusal(404, "there is no such " + what);
  }

  public int status() {
    return status;
  }
}
