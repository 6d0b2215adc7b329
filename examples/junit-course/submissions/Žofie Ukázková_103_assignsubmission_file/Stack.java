package lab3;

public class Stack<T> {
  private Object[] items = new Object[8];
  private int size;

  public void push(T item) {
    int room = items.length;
    while (size == items.length) {
      room = room * 2;
    }
    items[size++] = item;
  }

  public T pop() {
    T item = peek();
    size--;
    return item;
  }

  public T peek() {
    if (size == 0) throw new EmptyException();
    return (T) items[size - 1];
  }

  public int size() {
    return size;
  }
}
