package judge.intake.layout;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import judge.model.CourseSite;
import judge.model.FileName;

/** The layout of each course site. It is found by name, so that a site is listed in one place. */
final class SiteLayouts {
  private static final Map<CourseSite, Layout> LAYOUTS = new EnumMap<>(CourseSite.class);

  static {
    for (CourseSite site : CourseSite.values()) {
      LAYOUTS.put(site, load(site));
    }
  }

  private SiteLayouts() {}

  static List<Layout.OwnedFile> ownedFiles(CourseSite site, Layout.Folder folder)
      throws IOException {
    return Objects.requireNonNull(LAYOUTS.get(site)).ownedFiles(folder);
  }

  /** Whether some site's layout reads this file, which must then be unpacked. */
  static boolean isMetadata(FileName file) {
    return LAYOUTS.values().stream().anyMatch(layout -> layout.isMetadata(file));
  }

  private static Layout load(CourseSite site) {
    String name =
        Layout.class.getPackageName() + "." + site.displayName().replaceAll("\\W", "") + "Layout";
    try {
      return Class.forName(name).asSubclass(Layout.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the course site " + site + " needs the class " + name, e);
    }
  }
}
