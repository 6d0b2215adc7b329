package judge.course;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.api.Tokens;
import judge.course.catalog.ServedProblem;
import judge.database.SubmissionSources;
import judge.files.Archive;
import judge.files.TempFolder;
import judge.language.CompileError;
import judge.language.LanguageDescription;
import judge.language.ProgramBuilder;
import judge.language.supported.JavaLanguage;
import judge.language.supported.Languages;
import judge.language.syntax.ParsedSource;
import judge.model.BadInputException;
import judge.model.ErrorMessages;
import judge.model.NamedFile;
import judge.model.Problem;
import judge.model.Submission;

/** Finds the program in an upload, as {@code judge run} does in a file, a folder or an archive. */
final class UploadReader {
  private static final int MOST_FILES = 500;
  private static final int LONGEST_NAME = 255;
  private static final Pattern PUBLIC_TYPE =
      Pattern.compile(
          "\\bpublic\\s+(?:(?:final|abstract|sealed)\\s+){0,3}(?:class|interface|enum|record)\\s+([\\p{L}\\p{N}_$]{1,60})");

  /** Java is chosen at first, and beginners leave it so. */
  private static final Pattern C_INCLUDE = Pattern.compile("(?m)^[ \\t]*#[ \\t]*include\\b");

  private UploadReader() {}

  /**
   * Throws {@link BadInputException}, with a message for the sender.
   *
   * @param corrected the submission that the upload is laid over, if any
   */
  static SubmissionSources read(
      Upload upload, Optional<SubmissionSources> corrected, ServedProblem served)
      throws IOException {
    Problem problem = served.problem();
    Optional<LanguageDescription> language = languageNamed(upload.language());
    try (TempFolder tempFolder = TempFolder.create()) {
      Path folder = tempFolder.newFolder("upload");
      try {
        List<NamedFile> files =
            upload.files().isEmpty()
                ? List.of(pasted(upload, language, folder))
                : save(upload.files(), folder);
        Submission program =
            corrected.isPresent() && files.stream().noneMatch(it -> Archive.isArchive(it.content()))
                ? CorrectedCopy.of(corrected.get(), whole(files, folder), problem, tempFolder)
                : programIn(files, folder, upload.entryPoint(), served, tempFolder);
        ProgramBuilder.checkSize(program, problem);
        return SubmissionSources.of(
            new Submission(
                "",
                program.files(),
                language
                    .filter(it -> !upload.files().isEmpty())
                    .map(LanguageDescription::code)
                    .or(program::language),
                program.entryPoint()));
      } catch (BadInputException | CompileError refused) {
        String cause =
            refused instanceof CompileError tooLarge
                ? tooLarge.reason()
                : ErrorMessages.describe(refused);
        throw new BadInputException(
            cause.replace(folder + ": ", "the upload: ").replace(folder + "/", ""));
      }
    }
  }

  private static Optional<LanguageDescription> languageNamed(String name) {
    String bare = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^python ?3?$", "python");
    Optional<LanguageDescription> found =
        Languages.ALL.stream()
            .filter(
                it ->
                    it.code().equals(bare)
                        || it.name().toLowerCase(Locale.ROOT).replaceFirst(" 3$", "").equals(bare))
            .findFirst();
    if (found.isEmpty() && !bare.isEmpty()) {
      throw new BadInputException(
          "the language "
              + Tokens.quote(name)
              + " is not supported; "
              + Languages.inWords()
              + " are");
    }
    return found;
  }

  private static NamedFile pasted(Upload upload, Optional<LanguageDescription> given, Path folder)
      throws IOException {
    if (upload.pasted().isBlank()) {
      throw new BadInputException("there is nothing to judge; paste your code, or choose files");
    }
    LanguageDescription language =
        given.orElseThrow(() -> new BadInputException("choose the language of the code"));
    // A form's line ends are CR LF, whatever was typed.
    String text = upload.pasted().replace("\r\n", "\n");
    String extension = language.extensions().get(0);
    String stem = "solution";
    if (language.equals(JavaLanguage.DESCRIPTION)) {
      ParsedSource source = new ParsedSource(() -> "Main.java", text, language.syntax());
      if (C_INCLUDE.matcher(source.code()).find()) {
        throw new BadInputException("this is not Java; choose C or C++ above the editor");
      }
      List<String> types = source.outline().topLevelNames();
      stem =
          Stream.concat(
                  PUBLIC_TYPE
                      .matcher(source.code())
                      .results()
                      .map(it -> it.group(1))
                      .filter(types::contains),
                  types.stream().filter(it -> it.length() <= 60))
              .findFirst()
              .filter(it -> !JavaLanguage.isCompact(source))
              .orElse("Main");
    }
    return NamedFile.of(Files.writeString(folder.resolve(stem + extension), text));
  }

  private static List<NamedFile> save(List<Upload.Part> parts, Path folder) throws IOException {
    if (parts.size() > MOST_FILES) {
      throw new BadInputException(
          "at most " + MOST_FILES + " files can be sent; put them in a zip");
    }
    List<NamedFile> files = new ArrayList<>();
    for (Upload.Part part : parts) {
      String name = part.name().replaceFirst("(?s).*[/\\\\]", "");
      if (name.matches("\\.{0,2}")
          || name.chars().anyMatch(Character::isISOControl)
          || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
        throw new BadInputException(
            Tokens.quote(part.name()) + " cannot be a file's name; rename it");
      } else if (Files.exists(folder.resolve(name))) {
        throw new BadInputException(
            "two files are named "
                + Tokens.quote(name)
                + "; put them in a zip, with their folders");
      }
      try (InputStream in = part.content().open()) {
        Files.copy(in, folder.resolve(name));
      }
      files.add(NamedFile.of(folder.resolve(name)));
    }
    return files;
  }

  private static Submission programIn(
      List<NamedFile> files,
      Path folder,
      String entryPoint,
      ServedProblem served,
      TempFolder tempFolder)
      throws IOException {
    Problem problem = served.problem();
    if (areSources(files) && !entryPoint.isEmpty() && problem.suite().isEmpty()) {
      return new Submission("", files, Optional.empty(), Optional.of(entryPoint));
    }
    return new ProgramPicker(served.loaded(), tempFolder).inUpload(whole(files, folder));
  }

  private static boolean areSources(List<NamedFile> files) {
    return files.stream().allMatch(it -> Languages.reading(it).isPresent());
  }

  /** A lone source or archive is read as it is, and anything else as a folder. */
  private static Path whole(List<NamedFile> files, Path folder) {
    return files.size() == 1 && (areSources(files) || Archive.isArchive(files.get(0).content()))
        ? files.get(0).content()
        : folder;
  }
}
