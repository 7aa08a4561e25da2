#include <immintrin.h>

#include "tkf91.h"

static void sweep(int length, double *cells, const double *sides, const double *corners,
                  const double *a, const double *b, const double *match, double mismatch)
{
    __m256d other = _mm256_set1_pd(mismatch);
    for (int k = 0; k < length; k += 4) {
        __m256d same = _mm256_cmp_pd(_mm256_loadu_pd(a + k), _mm256_loadu_pd(b + k), _CMP_EQ_OQ);
        __m256d gain = _mm256_blendv_pd(other, _mm256_loadu_pd(match + k), same);
        __m256d gapped = _mm256_max_pd(_mm256_loadu_pd(sides + k), _mm256_loadu_pd(sides + k + 1));
        _mm256_storeu_pd(cells + k, _mm256_max_pd(_mm256_add_pd(_mm256_loadu_pd(corners + k), gain), gapped));
    }
}

TKF91_ENTRY(tkf91_avx, sweep)
