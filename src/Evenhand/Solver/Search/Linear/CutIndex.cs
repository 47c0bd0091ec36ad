namespace Evenhand.Solver.Search.Linear;

/// <summary>The entries of a simplex's cuts by column, for when there are too many cuts to ask each of them.</summary>
internal sealed class CutIndex(int width)
{
    // Each column's entries form a chain. Links count from 1, so that 0 ends it.
    private readonly int[] lastOf = new int[width];
    private readonly List<(int Column, int Row, double Factor, int Earlier)> entries = [];
    private readonly List<(LinearRow Cut, int FirstEntry)> cuts = [];

    /// <summary>Follows the cuts, whose first is row <paramref name="firstRow"/>. Returns the effort spent.</summary>
    public long Update(ReadOnlySpan<LinearRow> current, int firstRow)
    {
        int same = 0;
        while (same < Math.Min(cuts.Count, current.Length) && cuts[same].Cut == current[same])
        {
            same++;
        }

        int kept = same < cuts.Count ? cuts[same].FirstEntry : entries.Count;
        long work = same + (4L * (entries.Count - kept));
        for (int entry = entries.Count - 1; entry >= kept; entry--)
        {
            lastOf[entries[entry].Column] = entries[entry].Earlier;
        }

        entries.RemoveRange(kept, entries.Count - kept);
        cuts.RemoveRange(same, cuts.Count - same);
        for (int place = same; place < current.Length; place++)
        {
            LinearRow cut = current[place];
            cuts.Add((cut, entries.Count));
            work += 6 * cut.Length;
            for (int term = 0; term < cut.Length; term++)
            {
                if (cut.Term(term) is (int column, not 0 and double factor))
                {
                    entries.Add((column, firstRow + place, factor, lastOf[column]));
                    lastOf[column] = entries.Count;
                }
            }
        }

        return work;
    }

    /// <summary>Lists the column's entries, and returns how many there are.</summary>
    public int Read(int column, Span<int> rows, Span<double> factors)
    {
        int count = 0;
        for (int link = lastOf[column]; link > 0; count++)
        {
            (_, rows[count], factors[count], link) = entries[link - 1];
        }

        return count;
    }
}
