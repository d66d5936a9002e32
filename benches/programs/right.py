"""The textbook solution of examples/plain.rs, as a contestant would write it in Python."""

import sys


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    mine, gohus, masts = next(numbers), next(numbers), next(numbers)
    n = mine + gohus
    towers = sorted(
        (next(numbers), next(numbers) * (1 if k < mine else -1), next(numbers)) for k in range(n)
    )
    xs, weights, heights = (list(column) for column in zip(*towers))
    rows = [(next(numbers), next(numbers)) for _ in range(masts)]
    tents = sorted((x + h, x - h) for x, h in rows)

    saved: list[list[int]] = []
    best: list[int] = []
    for i, (right, left) in enumerate(tents):
        sums = [0] * (n + 1)
        for k in range(n):
            shelter = max(0, min(xs[k] - left, right - xs[k]))
            sums[k + 1] = sums[k] + weights[k] * min(shelter, heights[k])
        before = k = 0
        for j in range(i):
            if tents[j][1] < left:
                while k < n and 2 * xs[k] <= left + tents[j][0]:
                    k += 1
                before = max(before, best[j] - (sums[k] + saved[j][n] - saved[j][k]))
        saved.append(sums)
        best.append(before + sums[n])
    print(max(0, *best))


main()
