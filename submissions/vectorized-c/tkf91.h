#ifndef TKF91_H
#define TKF91_H

/* Computes one anti-diagonal of the single matrix. It may run up to three cells past `length`. */
typedef void sweep_fn(int length, double *cells, const double *sides, const double *corners,
                      const double *a, const double *b, const double *match, double mismatch);

double align_with(sweep_fn *sweep, const char *a, const char *b, double lambda, double mu, double t,
                  const double pi[4], char *aligned_a, char *aligned_b);

#define TKF91_ENTRY(name, sweep)                                                              \
    double name(const char *a, const char *b, double lambda, double mu, double t,             \
                const double pi[4], char *aligned_a, char *aligned_b)                         \
    {                                                                                         \
        return align_with(sweep, a, b, lambda, mu, t, pi, aligned_a, aligned_b);              \
    }

#endif
