#include <stdio.h>
#include <stdlib.h>

int main() {
  double r;
  scanf("%lf", &r);
  printf("Area = %f\nArea = %f\n", 3.14159 * r * r, 3.14159 * r);
}
