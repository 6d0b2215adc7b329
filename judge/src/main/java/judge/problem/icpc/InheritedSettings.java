package judge.problem.icpc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import judge.problem.files.SettingNode;

/**
 * The settings of a test or a folder of tests: each key comes from the nearest file that sets it.
 *
 * @param layers its own file first, then those of the folders above it
 */
record InheritedSettings(List<SettingNode> layers) {
  static final InheritedSettings NOTHING = new InheritedSettings(List.of());

  InheritedSettings below(SettingNode own) {
    return new InheritedSettings(Stream.concat(Stream.of(own), layers.stream()).toList());
  }

  SettingNode own() {
    return layers.get(0);
  }

  /** The nearest value under any of these spellings. A blank one restores the default. */
  Optional<SettingNode> get(String... keys) {
    return layers.stream()
        .flatMap(layer -> layer.entries().stream())
        .filter(entry -> List.of(keys).contains(entry.key()))
        .findFirst()
        .filter(entry -> entry.shape() != SettingNode.Shape.NOTHING);
  }

  List<String> words(String key) {
    return get(key).map(SettingNode::words).orElse(List.of());
  }
}
