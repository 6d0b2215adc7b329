package judge.guest.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import judge.guest.compiler.ListedMember.Kind;

/** Lists where the members of one source lie. It must be given the trees before any analysis. */
record MemberLister(Compilation compilation, SourceUnit source, CompilationUnitTree file) {
  private static final Pattern SAYS_NOTHING =
      Pattern.compile("SuppressWarnings|SafeVarargs|Deprecated");

  List<ListedMember> members() {
    List<ListedMember> members = new ArrayList<>();
    int start =
        Stream.concat(Stream.ofNullable(file.getPackage()), file.getImports().stream())
            .mapToInt(it -> compilation.end(file, it))
            .max()
            .orElse(0);
    for (ClassTree type : TypeNames.declaredIn(file).values()) {
      addClass(new TreePath(new TreePath(file), type), "", start, members);
      start = endOfLine(compilation.end(file, type));
    }
    return members;
  }

  private void addClass(TreePath path, String owner, int start, List<ListedMember> members) {
    ClassTree type = (ClassTree) path.getLeaf();
    String name = TypeNames.binary(path);
    int end = endOfLine(compilation.end(file, type));
    // The syntax of enums and records does not let members go one by one.
    boolean whole =
        type.getMembers().isEmpty()
            || (type.getKind() != Tree.Kind.CLASS && type.getKind() != Tree.Kind.INTERFACE);
    int next = whole ? end : endOfLine(openingBrace(type) + 1);
    members.add(
        new ListedMember(source.getName(), owner, name, Kind.CLASS, start, next, end, false));
    for (List<Tree> declared : whole ? List.<List<Tree>>of() : declarations(type)) {
      Tree member = declared.get(declared.size() - 1);
      int after = endOfLine(compilation.end(file, member));
      if (member instanceof ClassTree) {
        addClass(new TreePath(path, member), name, next, members);
      } else {
        members.add(
            new ListedMember(
                source.getName(),
                name,
                declared.stream().map(MemberLister::nameOf).collect(Collectors.joining(",")),
                kindOf(member),
                next,
                next,
                after,
                isAlwaysNeeded(type, member)));
      }
      next = after;
    }
  }

  /** The fields of {@code int a, b;} are one declaration, as neither can go alone. */
  private Collection<List<Tree>> declarations(ClassTree type) {
    Map<Integer, List<Tree>> byStart = new LinkedHashMap<>();
    for (Tree member : type.getMembers()) {
      byStart.computeIfAbsent(compilation.start(file, member), at -> new ArrayList<>()).add(member);
    }
    return byStart.values();
  }

  private static Kind kindOf(Tree member) {
    if (member instanceof MethodTree) {
      return Kind.METHOD;
    }
    return member instanceof VariableTree ? Kind.FIELD : Kind.INITIALISER;
  }

  private int openingBrace(ClassTree type) {
    int header =
        Math.max(compilation.start(file, type), compilation.end(file, type.getModifiers()));
    Matcher token = Pattern.compile("(?s)//[^\n]*|/\\*.*?\\*/|\\{").matcher(source.text());
    for (boolean found = token.find(header); found; found = token.find()) {
      if (token.group().equals("{")) {
        return token.start();
      }
    }
    return header;
  }

  /** A comment at the end of a member's line is about that member. */
  private int endOfLine(int position) {
    Matcher comment = Pattern.compile("[ \t]*(?://[^\n]*|/\\*[^\n]*?\\*/)").matcher(source.text());
    return comment.region(position, source.text().length()).lookingAt() ? comment.end() : position;
  }

  private static String nameOf(Tree member) {
    if (member instanceof MethodTree method) {
      return method.getName().toString().replace("<init>", "");
    }
    return member instanceof VariableTree field ? field.getName().toString() : "";
  }

  private static boolean isAlwaysNeeded(ClassTree type, Tree member) {
    if (member instanceof MethodTree method) {
      Set<Modifier> flags = method.getModifiers().getFlags();
      boolean mayImplement =
          !type.getImplementsClause().isEmpty()
              && flags.contains(Modifier.PUBLIC)
              && !flags.contains(Modifier.STATIC);
      return isAnnotated(method.getModifiers())
          || method.getBody() == null
          || nameOf(method).matches("|setUp|tearDown|toString|equals|hashCode")
          || mayImplement;
    }
    return member instanceof VariableTree field && isAnnotated(field.getModifiers());
  }

  private static boolean isAnnotated(ModifiersTree modifiers) {
    return modifiers.getAnnotations().stream()
        .anyMatch(it -> !SAYS_NOTHING.matcher(it.getAnnotationType().toString()).matches());
  }
}
