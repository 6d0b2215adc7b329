package judge.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An encoding that a file may be in without saying so.
 *
 * @param statistics the code page for the same languages that the library has statistics of
 * @param alphabets for each language, a pattern for one of its letters outside ASCII
 * @param rarity how much more evidence it needs than the commonest code page, in the library's
 *     score. Measured: any less, and Western text with one accent is taken for another language.
 */
record CodePage(Charset charset, Charset statistics, List<Pattern> alphabets, int rarity) {
  private static final String WESTERN =
      "àâæçéèêëîïôœùûüÿ áéíñóúü¿¡ áâãàçéêíóôõú àèéìòù åæøäöéüß áðéíóúýþæö äöõüšž";
  private static final String CENTRAL = "áčďéěíňóřšťúůýžäľĺŕô ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ";
  private static final String TURKISH = "âçğıİîöşûü";
  private static final String BALTIC = "ąčęėįšųūž āčēģīķļņšūž";
  private static final String CYRILLIC = "а-яё а-щьюяєіїґ а-ик-шђјљњћџѓѕќ";
  private static final String GREEK = "ά-ώΐ";
  private static final String HEBREW = "א-ת";
  private static final String ARABIC = "\\p{InArabic}";
  private static final String THAI = "\\p{InThai}";
  private static final String HAN = "\\p{IsHan}\\u3000-\\u303f\\uff01-\\uff5e";
  private static final String JAPANESE = HAN + "\\p{InHiragana}\\p{InKatakana}";
  private static final String KOREAN = "\\p{IsHangul}";

  /** Signs that text in any language may hold. */
  private static final Pattern SIGN =
      Pattern.compile("[\\u00a0«»‘’‚“”„–—…•·€£§©®°²³±×÷µªº´№½™¢¥¬]");

  /**
   * A sign inside a word, a capital after a small letter, two alphabets in one word, or a lone
   * letter that is likelier "é" or "à".
   */
  private static final Pattern ODD_NEIGHBOURS =
      Pattern.compile(
          "(?<=\\p{L})[«»‚“”„•€£§©®°²±÷№½](?=\\p{LC})"
              + "|[ªº³](?=\\p{LC})"
              + "|(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]"
              + "|(?<=(?<!\\\\)[a-zA-Z])[\\p{L}&&\\P{IsLatin}&&[^µ]]"
              + "|[\\p{L}&&\\P{IsLatin}&&[^µ]](?=[a-zA-Z])"
              + "|(?<!\\p{L})[\\p{IsHebrew}\\p{IsArabic}\\p{IsThai}](?!\\P{ASCII})");

  /** The supersets that Windows writes for Japanese, Chinese and Korean, and its page for Thai. */
  private static final List<CodePage> ASIAN =
      List.of(
          of("windows-31j", "Shift_JIS", JAPANESE, 20),
          of("GBK", "GB18030", HAN, 20),
          of("x-windows-950", "Big5-HKSCS", HAN, 20),
          of("x-windows-949", "x-windows-949", KOREAN, 20),
          of("x-windows-874", "x-windows-874", THAI, 40));

  static final CodePage DAMAGED_UTF_8 = of("UTF-8", "UTF-8", "\\P{ASCII}", 0);

  /** What editors and spreadsheets save. */
  static final List<CodePage> OF_TEXT =
      andAsian(
          of("windows-1252", "windows-1252", WESTERN, 0),
          of("windows-1250", "windows-1250", CENTRAL, 27),
          of("windows-1251", "windows-1251", CYRILLIC, 13),
          of("windows-1253", "windows-1253", GREEK, 15),
          of("windows-1254", "windows-1254", TURKISH, 20),
          of("windows-1255", "windows-1255", HEBREW, 10),
          of("windows-1256", "windows-1256", ARABIC, 20),
          of("windows-1257", "windows-1257", BALTIC, 25),
          of("IBM866", "IBM866", CYRILLIC, 30),
          of("KOI8-R", "KOI8-R", CYRILLIC, 30),
          of("EUC-JP", "EUC-JP", JAPANESE, 30));

  /** Windows writes the names in a zip file in its DOS code page. */
  static final List<CodePage> OF_ZIP_NAMES =
      andAsian(
          of("IBM850", "windows-1252", WESTERN, 0),
          of("IBM852", "windows-1250", CENTRAL, 10),
          of("IBM866", "windows-1251", CYRILLIC, 10),
          of("x-IBM737", "windows-1253", GREEK, 20),
          of("IBM857", "windows-1254", TURKISH, 20),
          of("IBM862", "windows-1255", HEBREW, 20),
          of("IBM775", "windows-1257", BALTIC, 20));

  private static CodePage of(String charset, String statistics, String alphabets, int rarity) {
    int anyCase = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    return new CodePage(
        Charset.forName(charset),
        Charset.forName(statistics),
        Stream.of(alphabets.split(" "))
            .map(letters -> Pattern.compile("[" + letters + "&&\\P{ASCII}]", anyCase))
            .toList(),
        rarity);
  }

  private static List<CodePage> andAsian(CodePage... pages) {
    return Stream.concat(Stream.of(pages), ASIAN.stream()).toList();
  }

  /** How many characters of a text would be out of place in the language that fits it best. */
  long oddities(String text) {
    String letters = SIGN.matcher(text).replaceAll("");
    long fitting = alphabets.stream().mapToLong(it -> count(it, letters)).max().orElse(0);
    long foreign = letters.codePoints().filter(c -> c > 0x7F).count() - fitting;
    return foreign + count(ODD_NEIGHBOURS, text);
  }

  private static long count(Pattern pattern, String text) {
    return pattern.matcher(text).results().count();
  }
}
