package judge.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StreamTokenizer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Does what students' programs commonly do, so that the JDK classes it loads can be put in a shared
 * archive. Its results mean nothing.
 */
public final class ClassPreloader {
  private ClassPreloader() {}

  private record Pair(int number, String word) {}

  public static void main(String[] args) throws IOException {
    String line = inputAndOutput(new File("preload.txt"));
    int[] values = Arrays.stream(line.split("\\D+")).mapToInt(Integer::parseInt).toArray();
    int size = values.length;
    Arrays.sort(values);
    List<Pair> pairs =
        IntStream.of(values).boxed().map(it -> new Pair(it, line)).collect(Collectors.toList());
    pairs.sort(Comparator.comparingInt(Pair::number).thenComparing(Pair::word).reversed());
    Map<Pair, Integer> counts = new HashMap<>();
    pairs.forEach(pair -> counts.merge(pair, 1, Integer::sum));
    List<Object> results =
        List.of(
            IntStream.rangeClosed(1, size).map(i -> i * size + values[0]).filter(i -> i > 0).min(),
            LongStream.range(0, size).sum(),
            new PriorityQueue<>(new ArrayDeque<>(new TreeSet<>(counts.values()))),
            new ArrayList<>(new LinkedHashSet<>(List.of(new Random(1).nextInt(9)))),
            BigInteger.TEN.pow(30).add(new BigDecimal("1.5").toBigInteger()));
    System.out.println(
        results.stream().map(String::valueOf).sorted().collect(Collectors.joining(" ")));
  }

  private static String inputAndOutput(File file) throws IOException {
    try (var out = new PrintWriter(new BufferedWriter(new FileWriter(file, UTF_8)))) {
      out.printf("%d %s %.2f%n", 1, "2", 3.0);
    }
    try (var scanner = new Scanner(file, UTF_8);
        var lines = new BufferedReader(new InputStreamReader(new FileInputStream(file), UTF_8));
        var reader = new FileReader(file, UTF_8)) {
      System.out.println(scanner.nextInt() + scanner.nextLong() + scanner.nextDouble());
      System.out.println(new StreamTokenizer(reader).nextToken());
      System.out.println(new StringTokenizer(lines.readLine()).nextToken());
    }
    return Files.readAllLines(file.toPath()).get(0);
  }
}
