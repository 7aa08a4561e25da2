#include "tkf91.h"

static void sweep(int length, double *cells, const double *sides, const double *corners,
                  const double *a, const double *b, const double *match, double mismatch)
{
    for (int k = 0; k < length; k++) {
        double gains[2] = {mismatch, match[k]};
        double paired = corners[k] + gains[a[k] == b[k]];
        double gapped = sides[k] > sides[k + 1] ? sides[k] : sides[k + 1];
        cells[k] = paired > gapped ? paired : gapped;
    }
}

TKF91_ENTRY(tkf91, sweep)
