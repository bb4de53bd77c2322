#include "base/suggest.h"

#include <string.h>

enum { LONGEST = 40 };

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

/* Edits that turn one word into the other; swapping two neighbours counts as one. */
static int distance(const char *a, const char *b)
{
    int a_length = (int)strlen(a);
    int b_length = (int)strlen(b);
    if (a_length > LONGEST || b_length > LONGEST)
        return LONGEST;
    int cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            if (!i || !j) {
                cost[i][j] = i + j;
                continue;
            }
            int best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + ((a[i - 1] | 0x20) != (b[j - 1] | 0x20)));
            if (i > 1 && j > 1 && (a[i - 1] | 0x20) == (b[j - 2] | 0x20) &&
                (a[i - 2] | 0x20) == (b[j - 1] | 0x20))
                best = smaller(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

const char *nearest_word(const char *word, const Strings *candidates)
{
    int length = (int)strlen(word);
    int limit = length < 3 ? 1 : smaller(2 + length / 4, 4);
    const char *best = NULL;
    EACH (const char *const, candidate, *candidates) {
        bool is_part = length >= 4 && (after_prefix(*candidate, word) || has_suffix(*candidate, word));
        int edits = smaller(distance(word, *candidate), is_part ? 2 : LONGEST);
        if (edits < limit) {
            limit = edits;
            best = *candidate;
        }
    }
    return best;
}
