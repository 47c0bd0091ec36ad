namespace Evenhand.Formats.Reading;

/// <summary>Finds what a misspelt key or name was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 80;
    private const int LongWord = 10;
    private const int MostCompared = 20_000;

    /// <summary>"; did you mean 'x'?", or <paramref name="otherwise"/> if nothing is near.</summary>
    public static string Hint(string typed, IEnumerable<string> known, string otherwise = "") =>
        Nearest(typed, known) is { } meant ? $"; did you mean {Phrase.Quote(meant)}?" : otherwise;

    /// <summary>Whether a slip of the fingers could have made one of the other: one letter, or two in a long word.</summary>
    public static bool IsSlip(string one, string other) => Math.Abs(one.Length - other.Length) <= 2 && one.Length <= LongestCompared
        && Distance(one, other) <= (Math.Min(one.Length, other.Length) >= LongWord ? 2 : 1);

    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        if (typed.Length > LongestCompared)
        {
            return null;
        }

        string? nearest = null;
        int least = Math.Max(1, typed.Length / 3) + 1;
        foreach (string candidate in known.Take(MostCompared))
        {
            if (Math.Abs(candidate.Length - typed.Length) < least && Distance(typed, candidate) is int distance && distance < least)
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;
    }

    /// <summary>The fewest letters to add, drop, change or swap, case aside.</summary>
    private static int Distance(string left, string right)
    {
        (left, right) = (left.ToLowerInvariant(), right.ToLowerInvariant());
        int[,] edits = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i <= left.Length; i++)
        {
            for (int j = 0; j <= right.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[left.Length, right.Length];
    }
}
