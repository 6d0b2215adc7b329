package judge.language.jvm;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The parts of the JDK that a program may use in a warm JVM. None keeps state between tests, starts
 * a thread, reads a clock, or shows what else the JVM holds. {@link WarmGuards} watches the few
 * that could.
 */
final class WarmAllowList {
  /** Every member of these is allowed, but for the barred names below. */
  private static final Set<String> WHOLE_CLASSES =
      Stream.of(
              within(
                  "java/lang/",
                  """
                  Object String StringBuilder StringBuffer CharSequence Math StrictMath Number
                  Boolean Byte Character Short Integer Long Float Double Comparable Iterable Enum
                  Record Runnable AutoCloseable Cloneable Appendable Throwable"""),
              within(
                  "java/util/",
                  """
                  Collection List Set Map Queue Deque SortedSet SortedMap NavigableSet NavigableMap
                  SequencedCollection Iterator ListIterator Enumeration PrimitiveIterator ArrayList
                  LinkedList ArrayDeque PriorityQueue Vector Stack HashMap HashSet Hashtable
                  LinkedHashMap LinkedHashSet TreeMap TreeSet EnumMap EnumSet BitSet AbstractMap
                  AbstractList AbstractSet AbstractCollection Arrays Collections Objects Comparator
                  Optional OptionalInt OptionalLong OptionalDouble Scanner StringTokenizer
                  StringJoiner Random SplittableRandom IntSummaryStatistics LongSummaryStatistics
                  DoubleSummaryStatistics regex/Pattern regex/Matcher regex/MatchResult
                  stream/Stream stream/IntStream stream/LongStream stream/DoubleStream
                  stream/BaseStream stream/Collector stream/Collectors
                  concurrent/atomic/AtomicInteger concurrent/atomic/AtomicLong
                  concurrent/atomic/AtomicBoolean concurrent/atomic/AtomicReference"""),
              within(
                  "java/io/",
                  """
                  InputStream OutputStream Reader Writer BufferedInputStream BufferedOutputStream
                  BufferedReader BufferedWriter InputStreamReader OutputStreamWriter PrintStream
                  PrintWriter DataInputStream DataOutputStream StreamTokenizer StringReader
                  StringWriter ByteArrayInputStream ByteArrayOutputStream PushbackInputStream
                  PushbackReader LineNumberReader FileInputStream FileOutputStream FileReader
                  FileWriter Closeable Flushable Serializable"""),
              within("java/math/", "BigInteger BigDecimal MathContext RoundingMode"),
              within("java/text/", "NumberFormat DecimalFormat DecimalFormatSymbols"),
              within("java/nio/", "charset/StandardCharsets file/StandardOpenOption"))
          .flatMap(names -> names)
          .collect(toUnmodifiableSet());

  private static final Pattern WHOLE_FAMILIES =
      Pattern.compile("java/util/function/\\w+|java/(lang|io|util)/\\w*(Exception|Error)");

  /** Only these members are allowed, and no class may extend the owner. */
  private static final Map<String, Set<String>> SOME_MEMBERS =
      Map.of(
          "java/lang/System",
              words("in out err setIn setOut exit getProperty arraycopy lineSeparator"),
          "java/lang/Class", words("getName getSimpleName desiredAssertionStatus"),
          "java/util/Locale", words("US UK ROOT ENGLISH"),
          "java/nio/charset/Charset", words("forName defaultCharset"),
          "java/io/File", words("<init> exists isFile canRead length createNewFile delete toPath"),
          "java/nio/file/Paths", words("get"),
          "java/nio/file/Path", words("of toFile"),
          "java/nio/file/Files",
              words(
                  """
                  exists lines readAllBytes readAllLines readString write writeString
                  newBufferedReader newBufferedWriter newInputStream newOutputStream"""));

  /** Barred whatever the owner, since a program's own class can inherit them. */
  private static final Set<String> BARRED_NAMES =
      words("intern wait notify notifyAll finalize getStackTrace getFD getChannel");

  /** These read system properties, or show a hash that depends on the JVM's history. */
  private static final Set<String> BARRED_MEMBERS =
      words(
          """
          java/lang/Integer.getInteger java/lang/Long.getLong java/lang/Boolean.getBoolean
          java/lang/Object.hashCode java/lang/Enum.hashCode java/util/Objects.toIdentityString""");

  private static final Set<String> BOOTSTRAPS =
      words(
          """
          java/lang/invoke/LambdaMetafactory java/lang/runtime/ObjectMethods
          java/lang/runtime/SwitchBootstraps""");

  private WarmAllowList() {}

  static boolean allowsSupertype(String type) {
    int nested = type.indexOf('$');
    return WHOLE_CLASSES.contains(nested < 0 ? type : type.substring(0, nested))
        || WHOLE_FAMILIES.matcher(type).matches();
  }

  static boolean allowsName(String name, String descriptor) {
    return !BARRED_NAMES.contains(name)
        && !name.startsWith("parallel")
        // With no argument it goes to standard error, which nothing reads.
        && !(name.equals("printStackTrace") && !descriptor.equals("()V"));
  }

  static boolean allowsMember(String owner, String name) {
    if (owner.startsWith("[")) {
      return name.equals("clone");
    }
    return allowsSupertype(owner)
        ? !BARRED_MEMBERS.contains(owner + "." + name)
        : SOME_MEMBERS.getOrDefault(owner, Set.of()).contains(name);
  }

  static boolean allowsBootstrap(String owner) {
    return BOOTSTRAPS.contains(owner);
  }

  private static Stream<String> within(String prefix, String names) {
    return words(names).stream().map(prefix::concat);
  }

  private static Set<String> words(String text) {
    return Set.of(text.replace('\n', ' ').split(" "));
  }
}
