/* Prints the name of the kernel that the library takes. */
#include <cartree.h>
#include <stdio.h>

int main(void) { return puts(cartree_kernel()) < 0; }
