/* The summed likelihood on two rows of logarithms. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

static int code(char letter) { return letter == 'A' ? 0 : letter == 'C' ? 1 : letter == 'G' ? 2 : 3; }

static double log_add(double p, double q)
{
    double larger = fmax(p, q), smaller = fmin(p, q);
    return smaller == -INFINITY ? larger : larger + log1p(exp(smaller - larger));
}

double pair_likelihood(const char *a, const char *b, double lambda, double mu, double t, const double pi[4])
{
    double gamma = lambda / mu; // rule: ratio
    double w = -expm1((lambda - mu) * t) / (mu - lambda); // rule: beta
    double beta = w / (1 + lambda * w); // rule: beta
    double birth = lambda * beta; // rule: beta
    double extinction = mu * beta; // rule: extinction
    double survival = exp(-mu * t) * (1 - birth); // rule: survival
    double replacement = fmax(0, -expm1(-mu * t) - mu * beta) * (1 - birth); // rule: replacement
    double delta = 1 / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3]); // rule: delta

    double deletion[4], insertion[4], pair[4][4];
    for (int u = 0; u < 4; u++) {
        deletion[u] = log(gamma * pi[u] * extinction); // rule: left-border deletion
        insertion[u] = log(birth * pi[u]); // rule: top-border insertion
        for (int v = 0; v < 4; v++) {
            double change = (u == v ? exp(-delta * t) : 0) - pi[v] * expm1(-delta * t); // rule: transition
            pair[u][v] = log(gamma * pi[u] * (survival * change + replacement * pi[v])); // rule: pair
        }
    }

    int n = (int)strlen(a), m = (int)strlen(b);
    double *above = calloc((size_t)(m + 1), sizeof *above), *row = calloc((size_t)(m + 1), sizeof *row);
    above[0] = log((mu - lambda) / mu) - log1p(lambda * w); // rule: start
    for (int j = 1; j <= m; j++) // rule: start top-border
        above[j] = above[j - 1] + insertion[code(b[j - 1])]; // rule: top-border

    for (int i = 1; i <= n; i++) { // rule: start top-border left-border deletion pair insertion
        int x = code(a[i - 1]); // rule: left-border deletion pair
        double alive = -INFINITY;
        row[0] = above[0] + deletion[x]; // rule: left-border
        for (int j = 1; j <= m; j++) { // rule: left-border deletion pair insertion
            int y = code(b[j - 1]); // rule: pair insertion
            alive = log_add(pair[x][y] + above[j - 1], insertion[y] + alive); // rule: pair insertion
            row[j] = log_add(alive, deletion[x] + above[j]); // rule: deletion pair insertion
        }
        memcpy(above, row, (size_t)(m + 1) * sizeof *row);
    }

    double result = above[m]; // rule: result
    free(above);
    free(row);
    return result;
}
