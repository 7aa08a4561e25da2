#include <immintrin.h>

#include "likelihood.h"

static inline __m256d choose(__m256d mask, __m256d yes, __m256d no)
{
    return _mm256_blendv_pd(no, yes, mask);
}

/* A neighbour's values, brought to this cell's exponent. */
static inline __m256d load_at(const double *values, const double *from, __m256d to)
{
    __m256d same = _mm256_cmp_pd(_mm256_loadu_pd(from), to, _CMP_EQ_OQ);
    return _mm256_mul_pd(_mm256_loadu_pd(values), choose(same, _mm256_set1_pd(1), _mm256_set1_pd(1 / STEP)));
}

static void sweep(struct diagonal d, int length)
{
    const __m256d one = _mm256_set1_pd(1);
    for (int k = 0; k < length; k += 4) {
        const double *side_exponent = d.side.exponent + k;
        __m256d exponent = _mm256_max_pd(_mm256_loadu_pd(side_exponent), _mm256_loadu_pd(side_exponent - 1));
        __m256d left = load_at(d.alive + k, side_exponent, exponent);
        __m256d up = load_at(d.side.total + k - 1, side_exponent - 1, exponent);
        __m256d corner = load_at(d.corner.total + k, d.corner.exponent + k, exponent);

        __m256d same = _mm256_cmp_pd(_mm256_loadu_pd(d.a + k), _mm256_loadu_pd(d.b + k), _CMP_EQ_OQ);
        __m256d odds = choose(same, _mm256_loadu_pd(d.match + k), _mm256_set1_pd(d.mismatch));
        __m256d alive = _mm256_add_pd(left, _mm256_mul_pd(odds, corner));
        __m256d total = _mm256_add_pd(up, alive);

        __m256d large = _mm256_cmp_pd(total, _mm256_set1_pd(STEP), _CMP_GE_OQ);
        __m256d scale = choose(large, _mm256_set1_pd(1 / STEP), one);
        _mm256_storeu_pd(d.alive + k, _mm256_mul_pd(alive, scale));
        _mm256_storeu_pd(d.cells.total + k, _mm256_mul_pd(total, scale));
        _mm256_storeu_pd(d.cells.exponent + k, _mm256_add_pd(exponent, _mm256_and_pd(large, one)));
    }
}

double pair_likelihood_avx(const char *a, const char *b, double lambda, double mu, double t, const double pi[4])
{
    return sum_with(sweep, a, b, lambda, mu, t, pi);
}
