// The textbook solution of examples/plain.rs, as a contestant would write it in C.
#include <stdio.h>
#include <stdlib.h>

struct tower { int x, weight, h; } towers[4000];
struct tent { int right, left; } tents[2000];
long long saved[2000][4001], best[2000];

int by_first_field(const void *one, const void *other) { return *(int *)one - *(int *)other; }
long long least(long long a, long long b) { return a < b ? a : b; }
long long most(long long a, long long b) { return a > b ? a : b; }

int main(void) {
    int mine, gohus, masts;
    if (scanf("%d %d %d", &mine, &gohus, &masts) != 3) return 1;
    int n = mine + gohus;
    for (int k = 0; k < n; k++) {
        if (scanf("%d %d %d", &towers[k].x, &towers[k].weight, &towers[k].h) != 3) return 1;
        if (k >= mine) towers[k].weight *= -1;
    }
    for (int i = 0, x, h; i < masts && scanf("%d %d", &x, &h) == 2; i++)
        tents[i] = (struct tent){x + h, x - h};
    qsort(towers, n, sizeof *towers, by_first_field);
    qsort(tents, masts, sizeof *tents, by_first_field);

    long long answer = 0;
    for (int i = 0; i < masts; i++) {
        int left = tents[i].left, right = tents[i].right;
        for (int k = 0; k < n; k++) {
            long long shelter = most(0, least(towers[k].x - left, right - towers[k].x));
            saved[i][k + 1] = saved[i][k] + towers[k].weight * least(shelter, towers[k].h);
        }
        for (int j = 0, k = 0; j < i; j++) {
            if (tents[j].left >= left) continue;
            while (k < n && 2 * towers[k].x <= left + tents[j].right) k++;
            best[i] = most(best[i], best[j] - (saved[i][k] + saved[j][n] - saved[j][k]));
        }
        best[i] += saved[i][n];
        answer = most(answer, best[i]);
    }
    printf("%lld\n", answer);
}
