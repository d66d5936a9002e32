// The textbook solution of examples/plain.rs, as a contestant would write it in Java.
import java.util.Arrays;
import java.util.Scanner;

public class Right {
    public static void main(String[] words) {
        Scanner in = new Scanner(System.in);
        int mine = in.nextInt(), n = mine + in.nextInt(), masts = in.nextInt();
        int[][] towers = new int[n][], tents = new int[masts][];
        for (int k = 0; k < n; k++) {
            towers[k] = new int[] {in.nextInt(), in.nextInt() * (k < mine ? 1 : -1), in.nextInt()};
        }
        for (int i = 0; i < masts; i++) {
            int x = in.nextInt(), h = in.nextInt();
            tents[i] = new int[] {x - h, x + h};
        }
        Arrays.sort(towers, (one, other) -> one[0] - other[0]);
        Arrays.sort(tents, (one, other) -> one[1] - other[1]);

        long[][] saved = new long[masts][n + 1];
        long[] best = new long[masts];
        long answer = 0;
        for (int i = 0; i < masts; i++) {
            int left = tents[i][0], right = tents[i][1];
            for (int k = 0; k < n; k++) {
                int shelter = Math.max(0, Math.min(towers[k][0] - left, right - towers[k][0]));
                saved[i][k + 1] = saved[i][k] + towers[k][1] * Math.min(shelter, towers[k][2]);
            }
            for (int j = 0, k = 0; j < i; j++) {
                if (tents[j][0] >= left) continue;
                while (k < n && 2 * towers[k][0] <= left + tents[j][1]) k++;
                best[i] = Math.max(best[i], best[j] - (saved[i][k] + saved[j][n] - saved[j][k]));
            }
            best[i] += saved[i][n];
            answer = Math.max(answer, best[i]);
        }
        System.out.println(answer);
    }
}
