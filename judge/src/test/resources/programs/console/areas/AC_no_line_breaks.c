#include <stdio.h>
#include <stdlib.h>

int main() {
  for (int i = 1; i <= 3; i++) {
    double r;
    printf("Radius %d: ", i);
    scanf("%lf", &r);
    printf("Area is %.2f", 3.14159 * r * r);
  }
}
