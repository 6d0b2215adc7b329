package judge.language;

import java.util.List;

/**
 * What lies beside a language's sources in a student's project. Extensions have their dots, and
 * they and the stems are in lower case.
 *
 * @param included the extensions of files that are read as sources, but do not tell the language
 * @param compiled the extensions of what its compiler makes
 * @param project the extensions, and the stems, of its build tools' and IDEs' own files
 * @param toolFolders a regular expression for each folder that such a tool makes
 */
public record RelatedFiles(
    List<String> included, List<String> compiled, List<String> project, List<String> toolFolders) {
  public static final RelatedFiles NONE =
      new RelatedFiles(List.of(), List.of(), List.of(), List.of());

  public RelatedFiles withIncluded(String... extensions) {
    return new RelatedFiles(List.of(extensions), compiled, project, toolFolders);
  }

  public RelatedFiles withCompiled(String... extensions) {
    return new RelatedFiles(included, List.of(extensions), project, toolFolders);
  }

  public RelatedFiles withProject(String... extensionsAndStems) {
    return new RelatedFiles(included, compiled, List.of(extensionsAndStems), toolFolders);
  }

  public RelatedFiles withToolFolders(String... patterns) {
    return new RelatedFiles(included, compiled, project, List.of(patterns));
  }
}
