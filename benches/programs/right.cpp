// The textbook solution of examples/plain.rs, as a contestant would write it in C++.
#include <bits/stdc++.h>
using namespace std;

int main() {
    int mine, gohus, masts;
    cin >> mine >> gohus >> masts;
    int n = mine + gohus;
    vector<array<int, 3>> towers(n);
    for (int k = 0; k < n; k++) {
        auto &[x, weight, h] = towers[k];
        cin >> x >> weight >> h;
        if (k >= mine) weight = -weight;
    }
    vector<pair<int, int>> tents(masts);
    for (auto &[right, left] : tents) {
        int x, h;
        cin >> x >> h;
        right = x + h, left = x - h;
    }
    ranges::sort(towers);
    ranges::sort(tents);

    vector<vector<long long>> saved(masts, vector<long long>(n + 1));
    vector<long long> best(masts);
    for (int i = 0; i < masts; i++) {
        auto [right, left] = tents[i];
        for (int k = 0; k < n; k++) {
            auto [x, weight, h] = towers[k];
            int height = clamp(min(x - left, right - x), 0, h);
            saved[i][k + 1] = saved[i][k] + weight * height;
        }
        for (int j = 0, k = 0; j < i; j++) {
            if (tents[j].second >= left) continue;
            while (k < n && 2 * towers[k][0] <= left + tents[j].first) k++;
            best[i] = max(best[i], best[j] - (saved[i][k] + saved[j][n] - saved[j][k]));
        }
        best[i] += saved[i][n];
    }
    cout << max(0LL, ranges::max(best)) << '\n';
}
