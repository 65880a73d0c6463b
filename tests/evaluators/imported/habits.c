/* Imported functions with the habits of real libraries. The structures follow funcadd.h. */
#include <stddef.h>
#include <stdio.h>

typedef struct exports exports;
typedef struct {
    int n, nr, *at;
    double *ra;
    const char **sa;
    double *derivs, *hes;
    char *dig;
    void *funcinfo;
    exports *AE;
    void *f, *tva;
    const char *Errmsg;
    void *TMI;
} arglist;

struct exports {
    FILE *StdErr;
    void (*Addfunc)(const char *, double (*)(arglist *), int, int, void *, exports *);
    long ASLdate;
    int (*FprintF)(FILE *, const char *, ...);
    void *PrintF, *SprintF, *VfprintF, *VsprintF;
    double (*Strtod)(const char *, char **);
    void *Crypto, *asl, *AtExit;
    void (*AtReset)(exports *, void (*)(void *), void *);
    void *(*Tempmem)(void *, size_t);
    void *Add_table_handler, *Private;
    void (*Qsortv)(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
    void *StdIn, *StdOut, *files[31], *AI;
    char *(*Getenv)(const char *);
    void *Breakfunc, *Breakarg;
    int (*SnprintF)(char *, size_t, const char *, ...);
    void *VsnprintF, *Addrand;
    void (*Addrandinit)(exports *, void (*)(void *, unsigned long), void *);
};

/* The sum of each argument times its position, where a string counts as the number that it spells. */
static double weighted(arglist *al) {
    double sum = 0;
    for (int i = 0; i < al->n; i++) {
        int at = al->at[i];
        sum += (i + 1) * (at < 0 ? al->AE->Strtod(al->sa[-1 - at], NULL) : al->ra[at]);
        if (at >= 0 && al->derivs)
            al->derivs[at] = i + 1;
    }
    return sum;
}

/* x^2, with a Hessian that nobody asked for, as IDAES's older cubic roots have */
static double eager(arglist *al) {
    al->derivs[0] = 2 * al->ra[0];
    al->hes[0] = 2;
    return al->ra[0] * al->ra[0];
}

/* 3x, with no second derivative, no first one at 0 and no value below */
static double touchy(arglist *al) {
    double x = al->ra[0];
    if (x < 0) {
        char *text = al->AE->Tempmem(al->TMI, 40);
        al->AE->SnprintF(text, 40, "%.1f is too low", x);
        al->Errmsg = text;
    } else if (al->hes)
        al->Errmsg = "\"no Hessian";
    else if (al->derivs && x == 0)
        al->Errmsg = "'no slope";
    else if (al->derivs)
        al->derivs[0] = 3;
    return al->Errmsg ? -1 : 3 * x;
}

/* n x, for a constant n */
static double multiple(arglist *al) {
    if (al->derivs) {
        if (!al->dig || !al->dig[0])
            al->Errmsg = "'n is not constant";
        al->derivs[0] = 0.0 / 0.0;
        al->derivs[1] = al->ra[0];
    }
    return al->ra[0] * al->ra[1];
}

static int by_sign(const void *a, const void *b, void *sign) {
    return *(int *)sign * (*(int *)a - *(int *)b);
}

/* Digits that show what the host has done: a sort, the seed, and a variable of the environment. */
static double services(arglist *al) {
    exports *ae = al->AE;
    int digits[] = {2, 4, 3}, sign = -1;
    ae->Qsortv(digits, 3, sizeof(int), by_sign, &sign);
    ae->FprintF(ae->StdErr, "%s %d\n", "served", !ae->Getenv("HABITS_UNSET"));
    return 1000 * digits[0] + 100 * digits[1] + 10 * digits[2] + *(double *)al->funcinfo
           + ae->Strtod(ae->Getenv("HABITS"), NULL);
}

static double seed;
static void set_seed(void *place, unsigned long value) { *(double *)place = value; }
static void forget(void *place) { *(double *)place = 0; }

void funcadd_ASL(exports *ae) {
    if (ae->ASLdate >= 20120830)
        ae->Addrandinit(ae, set_seed, &seed);
    ae->AtReset(ae, forget, &seed);
    ae->Addfunc("weighted", weighted, 1, -2, 0, ae);
    ae->Addfunc("eager", eager, 0, 1, 0, ae);
    ae->Addfunc("touchy", touchy, 0, 1, 0, ae);
    ae->Addfunc("multiple", multiple, 0, 2, 0, ae);
    ae->Addfunc("services", services, 0, 0, &seed, ae);
    ae->Addfunc("random", eager, 4, 1, 0, ae);
    ae->Addfunc("square_times", multiple, 0, 2, 0, ae);
}
