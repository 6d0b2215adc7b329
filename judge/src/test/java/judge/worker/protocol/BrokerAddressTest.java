package judge.worker.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import judge.model.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading an address, which connects to nothing. */
class BrokerAddressTest {
  @ParameterizedTest
  @CsvSource({
    "amqp://localhost, amqp://localhost:5672",
    "amqp://ann:s3cret@my_broker:1234/, amqp://my_broker:1234",
    "AMQPS://ann:s3cret:%40@broker.example/exams, amqps://broker.example:5671/exams",
    "amqp://[::1]/%2f, amqp://[::1]:5672/%2f"
  })
  void isShownWithoutTheLogin(String address, String shown) {
    assertThat(new BrokerAddress(address)).hasToString(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ann:s3cret@host",
        "http://ann:s3cret@host",
        "amqp://ann:s3cret@",
        "amqp://ann:s3cret",
        "amqp://ann:p@s3cret@host",
        "amqp://ann:12/s3cret@host",
        "amqp://ann:%s3cret@host",
        "amqp://ann:s3cret@host:70000",
        "amqps://ann:s3cret@host?verify=verify_none",
        "amqp://ann:s3cret@host?cacertfile=pom.xml",
        "amqps://ann:s3cret@host?cacertfile=pom.xml",
        "amqps://ann:s3cret@host?cacertfile=absent.pem"
      })
  void isRefusedWithoutQuotingThePassword(String address) {
    assertThatThrownBy(() -> new BrokerAddress(address))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("s3cret")
        .hasNoCause();
  }
}
