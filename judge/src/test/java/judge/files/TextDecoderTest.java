package judge.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String PROGRAM =
      """
      #include <stdio.h>
      int main(void) {
        int a = 0; // %1$s
        scanf("%%d", &a);
        printf("%1$s");
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Fläche",
    "windows-1252, don’t",
    "windows-1252, 25°C",
    "windows-1252, più",
    "windows-1252, café\\n",
    "windows-1252, \\\"café\\\"",
    "windows-1250, Średnica",
    "windows-1250, Součet čísel je příliš velký",
    "windows-1251, Сумма",
    "IBM866, Введите число",
    "KOI8-R, Введите число",
    "windows-1253, Το άθροισμα είναι",
    "windows-1254, Sayıların toplamı",
    "windows-1255, סכום המספרים",
    "windows-1256, مجموع الأعداد",
    "windows-1257, Skaičių suma",
    "x-windows-874, ผลรวมของตัวเลข",
    "windows-31j, 合計①を表示",
    "windows-31j, 表",
    "windows-31j, 入力可能",
    "EUC-JP, 合計を表示する",
    "GBK, 两个数的总和",
    "GBK, 模式错误",
    "x-windows-950, 計算成功",
    "x-windows-950, 功",
    "x-windows-949, 두 수의 합계"
  })
  void guessesACodePageFromAFewWords(Charset charset, String words) {
    String source = PROGRAM.formatted(words);

    assertThat(TextDecoder.decode(source.getBytes(charset))).isEqualTo(source);
    assertThat(TextDecoder.encodingOf(source.getBytes(charset)).guessed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void knowsUnmarkedUtf16ThatIsMostlyNotAscii(Charset charset) {
    String source = "print('Введите первое число')\n";

    assertThat(TextDecoder.decode(source.getBytes(charset))).isEqualTo(source);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-31j", "GBK", "x-windows-950"})
  void noCharacterThatEndsLikeABackslashBreaksAStringOrJoinsLines(Charset charset) {
    for (int lead = 0x81; lead < 0xFF; lead++) {
      String character = new String(new byte[] {(byte) lead, '\\'}, charset);
      if (character.length() == 1) {
        for (String line : List.of("// %s\nint a;", "puts(\"%s\");", "f('%s')", "f(\"%s: \")")) {
          byte[] source = line.formatted(character).getBytes(charset);
          assertThat(TextDecoder.decode(source)).as("%x", lead).doesNotContain("\\");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"// C:\\Users\\José\\Desktop", "puts(\"\\\"é\\\"\");", "puts(\"Menü\\\nEnde\");"})
  void aRealBackslashAfterAnAccentStays(String source) {
    assertThat(TextDecoder.decode(source.getBytes(WESTERN))).isEqualTo(source);
  }

  @Test
  void aStrayByteSpoilsOnlyItself() {
    for (String charset : List.of("UTF-8", "windows-31j")) {
      String text = "// 負の数も入力することが可能\nputs(\"合計の表\"); // ";
      String bytes = new String(text.getBytes(Charset.forName(charset)), ISO_8859_1);
      assertThat(TextDecoder.decode((bytes + "\u00e9\nx").getBytes(ISO_8859_1)))
          .isEqualTo(text + "\uFFFD\nx");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# -*- coding: koi8-r -*-\n%s",
        "#!/usr/bin/python\r\n#coding=KOI8_R\r\n%s",
        "\n\f# Ana, class 3, encoding:\tkoi8_r\n%s",
        "/* -*- mode: c; coding: cyrillic-koi8-unix -*- */\n%s",
        "%s\n// Local Variables:\n// coding: koi8-r\n// End:\n",
        "%s\n\n\n\n\n\n// vim: set ts=2 fenc=koi8-r :\n",
        "program A;\n{$mode objfpc}{$CODEPAGE koi8-r}\n%s",
        "(*$codepage koi8-r*)\n%s"
      })
  void aDeclarationIsFollowed(String form) {
    Charset declared = Charset.forName("KOI8-R");

    assertThat(TextDecoder.encodingOf(form.formatted("print('ц')").getBytes(declared)))
        .isEqualTo(new TextDecoder.Encoding(declared, 0, false));
  }

  @ParameterizedTest
  @CsvSource({
    "latin-1, windows-1252, “é”",
    "iso-latin-1-dos, ISO-8859-1, é",
    "iso8859_2, ISO-8859-2, Ś",
    "1250, windows-1250, č",
    "cp932, windows-31j, ①",
    "shift_jis, windows-31j, ①",
    "gb2312, GBK, 堃",
    "gbk, GB18030, 𠮷",
    "gbk, GBK, 模式",
    "cp949, x-windows-949, 똠",
    "euc_kr, x-windows-949, 똠",
    "cp950, x-windows-950, 碁",
    "mac_roman, x-MacRoman, é",
    "iso2022_jp, ISO-2022-JP, 和",
    "cp1252, UTF-8, é",
    "gbk, UTF-8, 总和",
    "no-such, UTF-8, é"
  })
  void aDeclarationYieldsOnlyToASupersetOrToUtf8(String name, Charset savedAs, String letters) {
    String source = "# coding: " + name + "\nprint('" + letters + "')\n";

    assertThat(TextDecoder.decode(source.getBytes(savedAs))).isEqualTo(source);
    assertThat(TextDecoder.encodingOf(source.getBytes(savedAs)).guessed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# coding: utf-8\n",
        "# coding: ascii\n",
        "# coding: utf-16\n",
        "# coding: cp037\n",
        "# coding: no-such\n",
        "x = 1\n# coding: koi8-r\n",
        "#\n#\n# coding: koi8-r\n",
        "s = '# coding: koi8-r'\n",
        "// {$codepage koi8-r}\n",
        "#,coding: koi8-r\n1,",
        "# -*- coding: koi8-r -*-\tName\n1\t",
        "Text;Name\n\"int a\n// vim: fenc=koi8-r\n\";"
      })
  void aWrongOrMisplacedDeclarationLeavesAGuess(String start) {
    assertThat(TextDecoder.encodingOf((start + "Fläche\n").getBytes(WESTERN)))
        .isEqualTo(new TextDecoder.Encoding(WESTERN, 0, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkOutranksADeclaration(Charset charset) {
    String source = "# coding: gbk\nprint('é')\n";

    assertThat(TextDecoder.decode(("\uFEFF" + source).getBytes(charset))).isEqualTo(source);
  }
}
