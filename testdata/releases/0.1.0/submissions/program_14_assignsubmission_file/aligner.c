/* A command-line aligner: takes the course's flags, prints the two rows and the score. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char **arguments;

static const char *option(const char *name)
{
    for (char **word = arguments; word[0] && word[1]; word++)
        if (strcmp(*word, name) == 0)
            return word[1];
    fprintf(stderr, "missing %s\n", name);
    exit(2);
}

int main(int argc, char **argv)
{
    arguments = argv + (argc > 0);
    const char *a = option("--sequence-1"), *b = option("--sequence-2");
    double lambda = atof(option("--lambda")), mu = atof(option("--mu")), t = atof(option("--tau"));
    double pi[128] = {['A'] = atof(option("--pa")), ['C'] = atof(option("--pc")), ['G'] = atof(option("--pg")), ['T'] = atof(option("--pt"))};

    double q = lambda * -expm1((lambda - mu) * t) / (mu - lambda * exp((lambda - mu) * t));
    double e = exp(-t / (1 - pi['A'] * pi['A'] - pi['C'] * pi['C'] - pi['G'] * pi['G'] - pi['T'] * pi['T']));
    double pairing = log(lambda / mu * (1 - q) / (q * q)) - mu * t;
    double score = log((1 - lambda / mu) * (1 - q));

    int n = (int)strlen(a), m = (int)strlen(b);
    char *moves = calloc((size_t)(n + 1), (size_t)(m + 1));
    double *row = calloc((size_t)(m + 1), sizeof *row);
    for (int i = 1; i <= n; i++) {
        double frequency = pi[(int)a[i - 1]], corner = row[0];
        double gains[2] = {pairing + log(1 - e), pairing + log(1 - e + e / frequency)};
        score += log(q * frequency);
        row[0] = (i - 1) * log(q);
        for (int j = 1; j <= m; j++) {
            double top = row[j], paired = corner + gains[a[i - 1] == b[j - 1]];
            double other = paired > row[j - 1] ? paired : row[j - 1];
            row[j] = top > other ? top : other;
            moves[(size_t)i * (size_t)(m + 1) + (size_t)j] = (char)(2 * (top >= other) + (paired >= row[j - 1]));
            corner = top;
        }
    }
    for (int j = 0; j < m; j++)
        score += log(q * pi[(int)b[j]]);

    int column = n + m;
    char *upper = calloc((size_t)column + 1, 1), *lower = calloc((size_t)column + 1, 1);
    for (int i = n, j = m; i + j > 0;) {
        int move = j == 0 ? 2 : moves[(size_t)i * (size_t)(m + 1) + (size_t)j];
        column--;
        upper[column] = move == 0 ? '-' : a[--i];
        lower[column] = move >= 2 ? '-' : b[--j];
    }

    printf("TKF91 alignment\n%s\n%s\nlog-likelihood: %.4f\n", upper + column, lower + column, score + row[m]);
    free(upper);
    free(lower);
    free(row);
    free(moves);
    return 0;
}
