package judge.worker.protocol;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.AuthenticationFailureException;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.EOFException;
import java.net.UnknownHostException;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.JudgeException;
import org.jspecify.annotations.Nullable;

/** The connection to the broker could not be made, or is of no more use. */
public final class ConnectionLostException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean refusal;

  private ConnectionLostException(String reason, boolean refusal, @Nullable Throwable cause) {
    super(reason, cause);
    this.refusal = refusal;
  }

  public static ConnectionLostException because(String reason) {
    return new ConnectionLostException(reason, false, null);
  }

  public static ConnectionLostException of(Throwable failure) {
    Throwable root = failure;
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (link instanceof ShutdownSignalException signal) {
        if (signal.getReason() instanceof AMQP.Channel.Close close) {
          return saidByBroker(close.getReplyCode(), close.getReplyText(), failure);
        } else if (signal.getReason() instanceof AMQP.Connection.Close close) {
          return saidByBroker(close.getReplyCode(), close.getReplyText(), failure);
        }
      } else if (link instanceof AuthenticationFailureException) {
        return new ConnectionLostException("it refused the user name or password", true, failure);
      } else if (link instanceof SSLException) {
        return new ConnectionLostException(
            "TLS failed: " + ErrorMessages.describe(link), false, failure);
      }
      root = link;
    }
    return new ConnectionLostException(describe(root), false, failure);
  }

  private static ConnectionLostException saidByBroker(int code, String text, Throwable failure) {
    boolean refusal =
        code == AMQP.ACCESS_REFUSED || code == AMQP.NOT_ALLOWED || code == AMQP.PRECONDITION_FAILED;
    return new ConnectionLostException(text, refusal, failure);
  }

  private static String describe(Throwable root) {
    if (root instanceof UnknownHostException) {
      return "no host has that name";
    } else if (root instanceof TimeoutException) {
      return "it does not answer";
    }
    return root instanceof EOFException ? "it closed the connection" : ErrorMessages.describe(root);
  }

  /** Whether the broker said no, and would say so again. */
  public boolean isRefusal() {
    return refusal;
  }

  /** What to say when the broker will be tried again. */
  public String inWords(BrokerAddress broker) {
    return "lost the broker at " + broker + " (" + getMessage() + "); waiting for it";
  }

  /** The error to end a command with. */
  public RuntimeException fatal(BrokerAddress broker) {
    return refusal
        ? new BadInputException("cannot use the broker at " + broker + ": " + getMessage())
        : new JudgeException("cannot reach the broker at " + broker + ": " + getMessage(), this);
  }
}
