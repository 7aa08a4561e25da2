#include "likelihood.h"

/* A neighbour's value, brought to this cell's exponent. */
static inline double at(double value, double from, double to)
{
    return from == to ? value : value / STEP;
}

static void sweep(struct diagonal d, int length)
{
    for (int k = 0; k < length; k++) {
        double left_exponent = d.side.exponent[k];
        double up_exponent = d.side.exponent[k - 1];
        double exponent = left_exponent > up_exponent ? left_exponent : up_exponent;
        double left = at(d.alive[k], left_exponent, exponent);
        double up = at(d.side.total[k - 1], up_exponent, exponent);
        double corner = at(d.corner.total[k], d.corner.exponent[k], exponent);

        double odds = d.a[k] == d.b[k] ? d.match[k] : d.mismatch;
        double alive = left + odds * corner;
        double total = up + alive;
        if (total >= STEP) {
            alive /= STEP;
            total /= STEP;
            exponent++;
        }

        d.alive[k] = alive;
        d.cells.total[k] = total;
        d.cells.exponent[k] = exponent;
    }
}

double pair_likelihood(const char *a, const char *b, double lambda, double mu, double t, const double pi[4])
{
    return sum_with(sweep, a, b, lambda, mu, t, pi);
}
