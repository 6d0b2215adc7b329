package judge.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the names that languages and editors have for encodings into Java's. */
final class CharsetNames {
  /**
   * Java's name, then those that it lacks or gives to an IBM variant. Written as by {@link #key}.
   */
  private static final String OTHER_NAMES =
      """
      UTF-8 u8 utf utf8sig cp65001
      ISO-8859-1 latin 8859 iso8859
      ISO-8859-13 latin7 l7
      ISO-8859-16 latin10 l10
      x-iso-8859-11 thai
      KOI8-R koi8
      x-MacRoman macintosh
      x-MacCentralEurope maclatin2 maccenteuro
      x-windows-874 cp874
      windows-31j cp932 mskanji
      Shift_JIS sjis
      x-SJIS_0213 shiftjis2004 sjis2004 shiftjisx0213 sjisx0213
      EUC-JP ujis
      GB2312 chinese euccn eucgb2312cn gb231280 gb23121980 isoir58 csiso58gb231280
      GBK cp936 ms936
      GB18030 gb180302000
      x-windows-949 cp949 uhc
      EUC-KR korean ksx1001
      x-Johab cp1361
      x-windows-950 cp950
      Big5 big5tw
      Big5-HKSCS hkscs
      """;

  /** What Windows writes when it is asked for the standard. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "ISO-8859-9", "windows-1254",
          "TIS-620", "x-windows-874",
          "Shift_JIS", "windows-31j",
          "GB2312", "GB18030",
          "GBK", "GB18030",
          "EUC-KR", "x-windows-949",
          "Big5", "x-windows-950");

  private static final String ASCII = "#coding: {$-*-} +~\\\n";

  private CharsetNames() {}

  /**
   * The charset of that name, then its superset if it has one. There is none if the name is
   * unknown, or if the declaration itself, being ASCII, cannot have been written in it.
   */
  static List<Charset> meanings(String name) {
    String bare = name.replaceFirst("(?i)[-_](unix|dos|mac)$", "");
    // Emacs and vim may put a family first: chinese-gbk, iso-latin-2, 8bit-cp1250.
    return find(key(bare))
        .or(() -> find(key(bare.substring(bare.indexOf('-') + 1))))
        .filter(charset -> new String(ASCII.getBytes(US_ASCII), charset).equals(ASCII))
        .stream()
        .flatMap(charset -> Stream.of(charset.name(), SUPERSETS.getOrDefault(charset.name(), "")))
        .filter(javaName -> !javaName.isEmpty())
        .map(Charset::forName)
        .toList();
  }

  private static Optional<Charset> find(String key) {
    if (key.equals("utf8")) {
      return Optional.of(UTF_8); // By far the commonest, and listing all charsets is slow.
    }
    return OTHER_NAMES
        .lines()
        .map(line -> List.of(line.split(" ")))
        .filter(names -> names.contains(key))
        .map(names -> Charset.forName(names.get(0)))
        .findFirst()
        .or(
            () ->
                Charset.availableCharsets().values().stream()
                    .filter(charset -> isCalled(charset, key))
                    .findFirst());
  }

  private static boolean isCalled(Charset charset, String key) {
    return Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
        .anyMatch(name -> key(name).equals(key));
  }

  /** In small letters without punctuation, and with "cp" before a bare code page's number. */
  private static String key(String name) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("^x-|[^a-z0-9]", "");
    return key.matches("[0-9]{3}|1[0-9]{3}|65001") ? "cp" + key : key;
  }
}
