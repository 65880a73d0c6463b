/* Stands in for an ASL from 2020 on, over the installed one: an undefined second derivative
   exits from the plain functions, and is reported by their variants. Here it is never defined. */

#include <stdlib.h>

void sphes_ASL(void) { exit(1); }
void hvpcomp_ASL(void) { exit(1); }

void sphese_ASL(void *asl, void *info, double *h, int no, double *ow, double *y, int *error) {
    *error = 1;
}

void hvpcompe_ASL(void *asl, double *hv, double *p, int no, double *ow, double *y, int *error) {
    *error = 1;
}
