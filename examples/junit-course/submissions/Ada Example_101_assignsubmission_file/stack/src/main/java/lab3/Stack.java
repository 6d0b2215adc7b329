package lab3;

public class Stack<T> {
  private record Node<T>(T item, Node<T> below, int size) {}

  private Node<T> top;

  public void push(T item) {
    top = new Node<>(item, top, size() + 1);
  }

  public T pop() {
    T item = peek();
    top = top.below();
    return item;
  }

  public T peek() {
    if (top == null) throw new EmptyException();
    return top.item();
  }

  public int size() {
    return top == null ? 0 : top.size();
  }
}
