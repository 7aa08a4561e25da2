#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "likelihood.h"

#define PADDING 4

static int code(char letter)
{
    static const char letters[] = "ACGT";
    return (int)(strchr(letters, letter) - letters);
}

/* The logarithm of the product of factor * pi over all letters. */
static double log_product(const char *letters, double factor, const double pi[4])
{
    int counts[4] = {0};
    for (; *letters; letters++)
        counts[code(*letters)]++;

    double sum = 0;
    for (int x = 0; x < 4; x++)
        sum += counts[x] * log(factor * pi[x]);
    return sum;
}

static double *zeros(int count)
{
    double *values = calloc((size_t)count, sizeof *values);
    if (!values)
        abort();
    return values;
}

static struct cells from_row(struct cells cells, int row)
{
    return (struct cells){cells.total + row, cells.exponent + row};
}

static double log_total(sweep_fn *sweep, const char *a, const char *b, const double match[4], double mismatch)
{
    int n = (int)strlen(a);
    int m = (int)strlen(b);
    int size = n + 1 + PADDING;
    double *letters_a = zeros(size);
    double *match_a = zeros(size);
    for (int i = 1; i <= n; i++) {
        letters_a[i] = a[i - 1];
        match_a[i] = match[code(a[i - 1])];
    }

    double *reversed_b = zeros(m + PADDING);
    for (int j = 1; j <= m; j++)
        reversed_b[m - j] = b[j - 1];

    /* Three diagonals in turn. The borders have T = 1 and F = 0. */
    double *alive = zeros(size);
    struct cells ring[3];
    for (int k = 0; k < 3; k++) {
        ring[k] = (struct cells){zeros(size), zeros(size)};
        for (int i = 0; i < size; i++)
            ring[k].total[i] = 1;
    }

    for (int d = 2; d <= n + m; d++) {
        int first = d - m > 1 ? d - m : 1;
        int last = d - 1 < n ? d - 1 : n;
        struct diagonal diagonal = {
            .a = letters_a + first,
            .b = reversed_b + (m - d + first),
            .match = match_a + first,
            .mismatch = mismatch,
            .alive = alive + first,
            .cells = from_row(ring[d % 3], first),
            .side = from_row(ring[(d - 1) % 3], first),
            .corner = from_row(ring[(d - 2) % 3], first - 1),
        };
        sweep(diagonal, last - first + 1);

        /* The last vector may have run over the border. */
        if (d <= n) {
            ring[d % 3].total[d] = 1;
            ring[d % 3].exponent[d] = 0;
            alive[d] = 0;
        }
    }

    struct cells end = from_row(ring[(n + m) % 3], n);
    double result = log(*end.total) + *end.exponent * log(STEP);
    for (int k = 0; k < 3; k++) {
        free(ring[k].total);
        free(ring[k].exponent);
    }
    free(alive);
    free(reversed_b);
    free(match_a);
    free(letters_a);
    return result;
}

double sum_with(sweep_fn *sweep, const char *a, const char *b, double lambda, double mu, double t,
                const double pi[4])
{
    double difference = mu - lambda;
    double w = -expm1(-difference * t) / difference;
    double no_birth = 1 / (1 + lambda * w);
    double birth = lambda * w * no_birth;
    double log_start = log(difference / mu * no_birth);
    if (t == 0)
        return strcmp(a, b) == 0 ? log_start + log_product(a, lambda / mu, pi) : -INFINITY;

    /* This difference cancels only where it is tiny beside the term for a substitution. */
    double replaced = exp(-difference * t) * fmax(0, -expm1(-lambda * t) - birth) * no_birth;
    double survives = exp(-mu * t) * no_birth;
    double redraws = t / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3]);
    double per_two_gaps = lambda / mu / (birth * birth);
    double mismatch = per_two_gaps * (replaced - survives * expm1(-redraws));
    double match[4];
    for (int x = 0; x < 4; x++)
        match[x] = mismatch + per_two_gaps * survives * exp(-redraws) / pi[x];

    double log_gaps = log_product(a, birth, pi) + log_product(b, birth, pi);
    return log_start + log_gaps + log_total(sweep, a, b, match, mismatch);
}
