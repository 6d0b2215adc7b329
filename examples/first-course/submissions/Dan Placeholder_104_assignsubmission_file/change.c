#include <stdio.h>

int main() {
    float price, paid;
    printf("Enter the price: ");
    scanf("%f", &price);
    printf("Enter payment 1 of 1: ");
    scanf("%f", &paid);
    if (paid < price)
        printf("Short by %.1f", price - paid);
    else
        printf("Change is %.1f", paid - price);
    return 0;
}
