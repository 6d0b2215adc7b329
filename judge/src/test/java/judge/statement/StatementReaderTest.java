package judge.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.files.Folders;
import judge.testing.FolderWriter;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementReaderTest {
  @TempDir Path folder;

  private Element read(String name, byte[] content) throws IOException {
    Folders.createParent(folder.resolve("p").resolve(name));
    Files.write(folder.resolve("p").resolve(name), content);
    return Jsoup.parse(StatementReader.readAll(folder.resolve("p")).get(0).html().orElseThrow())
        .body();
  }

  private Element read(String name, String text) throws IOException {
    return read(name, text.getBytes(UTF_8));
  }

  @Test
  void markdownLeavesFormulasWholeAndPricesAlone() throws IOException {
    Element body =
        read(
            "statement.md",
            "Let $a*b*c \\in \\{1, x_1 < x_2\\}$ cost $5 or $6, with `$i$` and \\$x\\$.\n\n$$\\sum_i\na_i$$\n\n| n |\n| - |\n| \\(n\\) |\n\n$`m`$");

    assertThat(body.select(".formula").eachText())
        .containsExactly("a*b*c \\in \\{1, x_1 < x_2\\}", "\\sum_i a_i", "n", "m");
    assertThat(body.select(".displayed, td .formula")).hasSize(2);
    assertThat(body.text()).contains("cost $5 or $6, with $i$ and $x$.");
  }

  @Test
  void threeDollarSignsAreInlineAndAPdfPictureIsALink() throws IOException {
    new FolderWriter(folder).file("p/map.pdf", "%PDF");
    Element body =
        read(
            "statement.html",
            "<p>$$$\\mathbf{T}$$$ cases, <code>Case #$$$N$$$ $i$</code> <pre>$$$a$$$</pre> <img src=map.pdf><img src=gone.png>");

    assertThat(body.select(".formula:not(.displayed)").eachText())
        .containsExactly("\\mathbf{T}", "N");
    assertThat(body.selectFirst("a").attr("href"))
        .startsWith(ProblemStatement.PICTURES)
        .endsWith(".pdf");
    assertThat(StatementReader.readAll(folder.resolve("p")).get(0).warnings())
        .singleElement()
        .asString()
        .contains("picture gone.png");
  }

  @Test
  void aLinkThatCannotWorkIsTextAndTheTeacherIsTold() throws IOException {
    new FolderWriter(folder).file("p/my tool.py", "").file("p/given/data.txt", "");
    Element body =
        read(
            "statement.md",
            "[tool](my%20tool.py), [data](given/data.txt), [top](#top), [web](https://example.org/)");

    assertThat(body.text()).isEqualTo("tool, data, top, web");
    assertThat(body.select("a").eachText()).containsExactly("web");
    assertThat(StatementReader.readAll(folder.resolve("p")).get(0).warnings())
        .singleElement()
        .asString()
        .contains("link to my%20tool.py");
  }

  @ParameterizedTest
  @ValueSource(strings = {"statement.md", "statement.html"})
  void nothingThatRunsOrIsHiddenStays(String name) throws IOException {
    new FolderWriter(folder)
        .file("outside.png", "x")
        .link("p/link.png", "../outside.png")
        .file("p/own.png", "x");
    Element body =
        read(
            name,
            """
        <p onclick="x()" style="color:red" id="menu">Text</p><script>x()</script><!-- hint --><p hidden>hint</p>
        <a href="javascript:x()">link</a><iframe src="/"></iframe><form><input></form><svg onload="x()"></svg>
        <img src="../outside.png"><img src="link.png"><img src="http://other.example/a.png"><img src="own.png" onerror="x()">
        <a title="$x()$">$</span><script>y</script>$</a>""");

    assertThat(body.select("script, iframe, form, input, svg, [href], [style], [id], [^on]"))
        .isEmpty();
    assertThat(body.html()).contains("Text").doesNotContain("hint");
    assertThat(body.select("img").eachAttr("src"))
        .singleElement()
        .asString()
        .startsWith(ProblemStatement.PICTURES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void aStatementReadsAlikeHoweverItWasSaved(String encoding) throws IOException {
    String text = "# Café\n\nLe café coûte très cher: $n^2$ pièces.\n\n## Entrée\n";
    String clean = read("statement.md", text).html();

    assertThat(read("statement.md", text.replace("\n", "\r\n").getBytes(encoding)).html())
        .isEqualTo(clean)
        .contains("<h2>Entrée</h2>");
  }

  @Test
  void aPackagesLatexKeepsItsStructureAndLosesItsComments() throws IOException {
    new FolderWriter(folder.resolve("p"))
        .file("problem.yaml", "name: P")
        .test("data/secret/1", 1, 1);
    Element body =
        read(
            "problem_statement/problem.en.tex",
            """
        \\problemname{P}
        Take 5\\% of {\\em all} $n$\\footnote{or so}. % the trick is to sort
        \\section*{Input}
        \\begin{itemize}\\item \\texttt{YES} \\item \\verb|a%b| \\end{itemize}
        \\begin{tabular}{|l|l|} 1 & $n \\le 10$ \\\\ 2 & any \\\\ \\hline \\end{tabular}""");

    assertThat(body.select("em").text() + body.select("tr").size()).isEqualTo("all2");
    assertThat(body.text()).startsWith("Take 5% of all n (or so).").doesNotContain("trick");
    assertThat(body.select("h2, li, td").eachText())
        .containsExactly("Input", "YES", "a%b", "1", "n \\le 10", "2", "any");
  }
}
