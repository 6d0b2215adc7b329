package judge.worker.protocol;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import judge.model.CheckerSpec;
import judge.model.ErrorMessages;
import judge.model.Scoring;
import judge.model.TestNode;

/**
 * Messages and problems as JSON. A path is written as the {@link FileId} of its content, so no path
 * of one machine ever reaches another, and a type is one of a sealed interface's own.
 */
public final class MessageCodec {
  private static final int MOST_DIGITS = 400;
  private static final JsonMapper JSON = mapper();

  private MessageCodec() {}

  /** Finds the content of a file that is being sent. */
  public interface FileIds {
    FileId idOf(Path file) throws IOException;
  }

  /** Says where a file that has been mentioned is to be kept. */
  public interface FilePaths {
    Path pathOf(FileId file) throws IOException;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  private interface OneOf {}

  private static JsonMapper mapper() {
    SimpleModule model =
        new SimpleModule()
            .addSerializer(Path.class, new PathWriter())
            .addDeserializer(Path.class, new PathReader());
    for (Class<?> sealed :
        List.of(Message.class, CheckerSpec.class, Scoring.class, TestNode.class)) {
      model
          .setMixInAnnotation(sealed, OneOf.class)
          .registerSubtypes(sealed.getPermittedSubclasses());
    }
    return JsonMapper.builder()
        .addModules(new Jdk8Module(), model)
        .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
        .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
        .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .enable(
            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
            DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
            DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
        .build();
  }

  /** Writes a message that mentions no file by its path. */
  public static byte[] write(Message message) {
    try {
      return JSON.writeValueAsBytes(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Equal values with equal files give equal bytes. */
  public static byte[] write(Object value, FileIds ids) throws IOException {
    try {
      return JSON.writer().withAttribute(FileIds.class, ids).writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new IOException(reason(e), e);
    }
  }

  /** Reads a message that may mention no file by its path. */
  public static Message read(byte[] json) throws IOException {
    FilePaths nowhere =
        file -> {
          throw new IOException("a job is out of place here");
        };
    return read(json, Message.class, nowhere);
  }

  public static <T> T read(byte[] json, Class<T> type, FilePaths paths) throws IOException {
    try {
      T value = JSON.readerFor(type).withAttribute(FilePaths.class, paths).readValue(json);
      if (value == null) {
        throw new IOException("the message is not valid: it is null");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw new IOException("the message is not valid: " + reason(e), e);
    }
  }

  /** A short number such as 1e999999999 would take gigabytes to round or print. */
  public static boolean isModest(BigDecimal number) {
    return number.scale() > -MOST_DIGITS && number.scale() < MOST_DIGITS;
  }

  private static String reason(JsonProcessingException failure) {
    return failure.getCause() == null
        ? failure.getOriginalMessage()
        : ErrorMessages.describe(failure.getCause());
  }

  private static final class PathWriter extends JsonSerializer<Path> {
    @Override
    public void serialize(Path file, JsonGenerator out, SerializerProvider context)
        throws IOException {
      context.defaultSerializeValue(
          ((FileIds) context.getAttribute(FileIds.class)).idOf(file), out);
    }
  }

  private static final class PathReader extends JsonDeserializer<Path> {
    @Override
    public Path deserialize(JsonParser in, DeserializationContext context) throws IOException {
      FileId file = context.readValue(in, FileId.class);
      return ((FilePaths) context.getAttribute(FilePaths.class)).pathOf(file);
    }
  }
}
