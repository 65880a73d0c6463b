/* Imported functions for the tests. The structures are the leading fields of the ASL's funcadd.h,
   declared here so that the tests need the library but not its headers. */
#include <string.h>

typedef struct {
    int n, nr, *at;
    double *ra;
    const char **sa;
    double *derivs, *hes;
    char *dig;
    void *funcinfo, *AE, *f, *tva;
    const char *Errmsg;
} arglist;

typedef struct exports {
    void *StdErr;
    void (*Addfunc)(const char *, double (*)(arglist *), int, int, void *, struct exports *);
} exports;

/* x^2 y, for x >= 0 */
static double square_times(arglist *al) {
    double x = al->ra[0], y = al->ra[1];
    if (x < 0)
        al->Errmsg = "x is negative";
    if (al->derivs) {
        al->derivs[0] = 2 * x * y;
        al->derivs[1] = x * x;
    }
    if (al->hes) {
        al->hes[0] = 2 * y;
        al->hes[1] = 2 * x;
        al->hes[2] = 0;
    }
    return x * x * y;
}

/* x times the length of a string */
static double times_length(arglist *al) {
    double length = strlen(al->sa[0]);
    if (al->derivs)
        al->derivs[0] = length;
    if (al->hes)
        al->hes[0] = 0;
    return al->ra[0] * length;
}

void funcadd_ASL(exports *ae) {
    ae->Addfunc(NAME, square_times, 0, 2, 0, ae);
    ae->Addfunc("times_length", times_length, 1, 2, 0, ae);
}
