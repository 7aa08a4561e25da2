/* With the gap factor of every letter taken out, one matrix is enough. It is stored by anti-diagonals. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tkf91.h"

enum { PADDING = 4 };

static int code(char letter)
{
    return letter == 'A' ? 0 : letter == 'C' ? 1 : letter == 'G' ? 2 : 3;
}

static void trace(double *const *diagonal, const char *a, const char *b, const double *match, double mismatch,
                  char *aligned_a, char *aligned_b)
{
    int i = (int)strlen(a), j = (int)strlen(b), end = i + j, column = end;
    while (i + j > 0) {
        double here = diagonal[i + j][i];
        int top = j == 0 || (i > 0 && here == diagonal[i + j - 1][i - 1]);
        int left = !top && (i == 0 || here != diagonal[i + j - 2][i - 1] + (a[i - 1] == b[j - 1] ? match[i] : mismatch));
        column--;
        aligned_a[column] = left ? '-' : a[--i];
        aligned_b[column] = top ? '-' : b[--j];
    }
    memmove(aligned_a, aligned_a + column, (size_t)(end - column));
    memmove(aligned_b, aligned_b + column, (size_t)(end - column));
    aligned_a[end - column] = aligned_b[end - column] = '\0';
}

double align_with(sweep_fn *sweep, const char *a, const char *b, double lambda, double mu, double t,
                  const double pi[4], char *aligned_a, char *aligned_b)
{
    double shrink = exp((lambda - mu) * t), birth = lambda * (1 - shrink) / (mu - lambda * shrink);
    double keep = exp(-t / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3]));
    double survive = lambda / mu * exp(-mu * t) * (1 - birth) / (birth * birth);
    double mismatch = log(survive * (1 - keep)), leading = log(birth), match_of[4], gap_of[4];
    for (int x = 0; x < 4; x++) {
        match_of[x] = log(survive * (1 - keep + keep / pi[x]));
        gap_of[x] = log(birth * pi[x]);
    }

    int n = (int)strlen(a), m = (int)strlen(b);
    double *letters_a = calloc((size_t)(2 * n + m + 3 * (PADDING + 1)), sizeof *letters_a);
    double *match = letters_a + n + PADDING + 1, *reversed_b = match + n + PADDING + 1;
    double score = log((1 - lambda / mu) * (1 - birth));
    for (int i = 1; i <= n; i++) {
        letters_a[i] = a[i - 1];
        match[i] = match_of[code(a[i - 1])];
        score += gap_of[code(a[i - 1])];
    }
    for (int j = 1; j <= m; j++) {
        reversed_b[m - j] = b[j - 1];
        score += gap_of[code(b[j - 1])];
    }

    /* diagonal[d][i] is cell (i, d - i). */
    double *cells = malloc(((size_t)(n + 1) * (size_t)(m + 1) + (size_t)(n + m + 1) * PADDING) * sizeof *cells);
    double **diagonal = malloc((size_t)(n + m + 1) * sizeof *diagonal), *unused = cells;
    for (int d = 0; d <= n + m; d++) {
        int low = d > m ? d - m : 0, high = d < n ? d : n;
        int first = low > 0 ? low : 1, last = high < d ? high : d - 1;
        diagonal[d] = unused - low;
        unused += high - low + 1 + PADDING;
        if (first <= last)
            sweep(last - first + 1, diagonal[d] + first, diagonal[d - 1] + first - 1, diagonal[d - 2] + first - 1,
                  letters_a + first, reversed_b + m - d + first, match + first, mismatch);
        if (low == 0)
            diagonal[d][0] = 0;
        if (high == d && d > 0)
            diagonal[d][d] = (d - 1) * leading;
    }

    score += diagonal[n + m][n];
    trace(diagonal, a, b, match, mismatch, aligned_a, aligned_b);
    free(diagonal);
    free(cells);
    free(letters_a);
    return score;
}
