#include <conio.h>

int main() {
  int sum = 0;
  for (int i = 0; i < 2; i++) {
    char tens = getche();
    sum += 10 * (tens - '0') + getch() - '0';
  }
  printf("%d\n", sum);
  while (getch() != 13) {}
}
