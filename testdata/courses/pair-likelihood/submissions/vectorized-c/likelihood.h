#ifndef LIKELIHOOD_H
#define LIKELIHOOD_H

/*
 * With every cell divided by the gap weights of its letters, the recurrence is
 *     F(i,j) = F(i,j-1) + odds * T(i-1,j-1)        T(i,j) = T(i-1,j) + F(i,j)
 * A cell's T and F both stand for themselves times STEP^exponent. T grows by less than STEP from a cell to any of
 * its neighbours, so their exponents differ by at most one.
 */
#define STEP 0x1p400

struct cells {
    double *total;
    double *exponent;
};

/* Everything is indexed by the row, from the first one on this anti-diagonal. */
struct diagonal {
    const double *a, *b, *match;
    double mismatch;
    double *alive;
    struct cells cells, side, corner;
};

/* Computes one anti-diagonal. It may run up to three cells past `length`. */
typedef void sweep_fn(struct diagonal d, int length);

double sum_with(sweep_fn *sweep, const char *a, const char *b, double lambda, double mu, double t,
                const double pi[4]);

#endif
