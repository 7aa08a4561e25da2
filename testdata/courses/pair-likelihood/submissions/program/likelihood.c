/* Reads one case a line as JSON, and prints its log-likelihood as JSON, until the input ends. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct sequence {
    const char *letters;
    size_t length;
};

/* The text after "key": in a flat JSON object. */
static const char *value_of(const char *line, const char *quoted_key)
{
    for (const char *found = strstr(line, quoted_key); found; found = strstr(found + 1, quoted_key)) {
        const char *after = found + strlen(quoted_key);
        after += strspn(after, " \t");
        if (*after == ':')
            return after + 1;
    }
    fprintf(stderr, "the line has no %s\n", quoted_key);
    exit(2);
}

/* Reads the next number, which may be in quotes or in a list, and moves past it. */
static double next_number(const char **text)
{
    char *end;
    double value = strtod(*text + strspn(*text, " \t\"[,"), &end);
    *text = end;
    return value;
}

static double number_of(const char *line, const char *quoted_key)
{
    const char *text = value_of(line, quoted_key);
    return next_number(&text);
}

static struct sequence sequence_of(const char *line, const char *quoted_key)
{
    const char *text = value_of(line, quoted_key);
    const char *letters = text + strspn(text, " \t") + 1;
    return (struct sequence){letters, strspn(letters, "ACGT")};
}

static int code(char letter)
{
    static const int codes[128] = {['A'] = 0, ['C'] = 1, ['G'] = 2, ['T'] = 3};
    return codes[(int)letter];
}

static double log_add(double p, double q)
{
    double larger = p > q ? p : q;
    return isinf(larger) ? larger : larger + log1p(exp(-fabs(p - q)));
}

static double log_likelihood(struct sequence a, struct sequence b, double lambda, double mu, double t,
                             const double pi[4])
{
    double difference = mu - lambda;
    double w = -expm1(-difference * t) / difference;
    double no_birth = 1 / (1 + lambda * w);
    double birth = lambda * w * no_birth;
    double survives = exp(-mu * t) * no_birth;
    /* This difference cancels only where it is tiny beside the term for a substitution. */
    double replaced = exp(-difference * t) * fmax(0, -expm1(-lambda * t) - birth) * no_birth;
    double redraws = t / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3]);

    double gap[4], pair[4][4];
    for (int x = 0; x < 4; x++) {
        gap[x] = log(birth * pi[x]);
        for (int y = 0; y < 4; y++) {
            double substitution = -expm1(-redraws) * pi[y] + (x == y ? exp(-redraws) : 0);
            pair[x][y] = log(lambda / mu * pi[x] * (survives * substitution + replaced * pi[y]));
        }
    }

    double *row = malloc((b.length + 1) * sizeof *row);
    if (!row)
        abort();
    row[0] = log(difference / mu * no_birth);
    for (size_t j = 1; j <= b.length; j++)
        row[j] = row[j - 1] + gap[code(b.letters[j - 1])];

    for (size_t i = 0; i < a.length; i++) {
        int x = code(a.letters[i]);
        double diagonal = row[0];
        double alive = -INFINITY;
        row[0] += gap[x];
        for (size_t j = 1; j <= b.length; j++) {
            int y = code(b.letters[j - 1]);
            alive = log_add(pair[x][y] + diagonal, gap[y] + alive);
            diagonal = row[j];
            row[j] = log_add(alive, gap[x] + row[j]);
        }
    }

    double result = row[b.length];
    free(row);
    return result;
}

int main(void)
{
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, stdin) > 0) {
        const char *frequencies = value_of(line, "\"pi\"");
        double pi[4];
        for (int x = 0; x < 4; x++)
            pi[x] = next_number(&frequencies);

        struct sequence a = sequence_of(line, "\"a\"");
        struct sequence b = sequence_of(line, "\"b\"");
        double lambda = number_of(line, "\"lambda\"");
        double mu = number_of(line, "\"mu\"");
        double t = number_of(line, "\"t\"");
        double result = log_likelihood(a, b, lambda, mu, t, pi);

        /* JSON has no number for an impossible pair. */
        if (isinf(result))
            puts("{\"logLikelihood\": \"-Infinity\"}");
        else
            printf("{\"logLikelihood\": %.17g}\n", result);
        fflush(stdout);
    }
    free(line);
    return 0;
}
