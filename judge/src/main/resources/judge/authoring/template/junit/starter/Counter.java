public class Counter {
  public Counter(int limit) {}

  public void increment() {}

  public int value() {
    throw new UnsupportedOperationException("not written yet");
  }
}
