#include <stdio.h>
#include <stdlib.h>

int main() {
  int a, b;
  printf("Enter number 1 (0-100): ");
  scanf("%d", &a);
  printf("Enter number 2 (0-100): ");
  scanf("%d", &b);
  printf("%d + %d = %d", a, b, a + b);
  getchar();
  getchar();
}
