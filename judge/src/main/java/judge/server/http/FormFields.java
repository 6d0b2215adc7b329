package judge.server.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import judge.course.Upload;
import judge.database.Database;
import judge.files.TempFolder;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.JudgeException;
import org.jspecify.annotations.Nullable;

/** What a form has sent. */
public record FormFields(Context http) {
  /** Or "". */
  public String text(String name) {
    return Objects.requireNonNullElse(parsed(() -> http.formParam(name)), "");
  }

  public boolean isTicked(String name) {
    return !text(name).isEmpty();
  }

  /** A browser sends a nameless file for a field that was left empty. */
  public List<Upload.Part> files(String name) {
    return parsed(() -> http.uploadedFiles(name)).stream()
        .filter(it -> !it.filename().isEmpty())
        .map(it -> new Upload.Part(it.filename(), it::content))
        .toList();
  }

  /** Writes a field's file to a new folder. Its own name is kept as far as that is safe. */
  public Optional<Path> savedFile(String name, TempFolder tempFolder) throws IOException {
    List<Upload.Part> parts = files(name);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    String own = parts.get(0).name();
    Path file =
        tempFolder
            .newFolder(name)
            .resolve(own.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._()-]{0,60}") ? own : name + ".csv");
    try (InputStream in = parts.get(0).content().open()) {
      Files.copy(in, file);
    }
    return Optional.of(file);
  }

  /** The same error, in which saved files have the names by which their sender knows them. */
  public static BadInputException withBareNames(BadInputException error, TempFolder tempFolder) {
    return new BadInputException(
        ErrorMessages.describe(error)
            .replaceAll(Pattern.quote(tempFolder.root() + "/") + "[^/]*/", ""));
  }

  /** The parser also throws checked exceptions that it does not declare. */
  private static <T extends @Nullable Object> T parsed(Supplier<T> field) {
    try {
      return field.get();
    } catch (Exception unreadable) {
      if (Database.isDiskFull(unreadable)) {
        throw new JudgeException(ErrorMessages.DISK_FULL, unreadable);
      }
      throw new HttpRefusal(
          400, "the form cannot be read; it may have at most 1 MiB of text and 500 files");
    }
  }
}
