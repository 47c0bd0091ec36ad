namespace Evenhand;

/// <summary>One bundle as one agent sees it, in her units, counting no more items than she could hold.</summary>
/// <param name="Whole">With nothing set aside.</param>
/// <param name="WithoutBest">With <paramref name="Best"/> set aside.</param>
/// <param name="WithoutLeast">With <paramref name="Least"/> set aside.</param>
/// <param name="Best">The item she values most, or -1 if she values none.</param>
/// <param name="Least">The item she values least above 0, or -1 if she values none.</param>
internal readonly record struct BundleView(long Whole, long WithoutBest, long WithoutLeast, int Best, int Least)
{
    public static BundleView Of(long[] values, int capacity, int[] bundle)
    {
        (long sum, long highest, long lowest) = (0, 0, long.MaxValue);
        (int best, int least, int valued, int previous) = (-1, -1, 0, -1);
        foreach (int item in bundle)
        {
            // A second copy in one bundle is a broken constraint and adds nothing.
            long value = item == previous ? 0 : values[item];
            previous = item;
            if (value == 0)
            {
                continue;
            }

            sum += value;
            valued++;
            if (value > highest)
            {
                (highest, best) = (value, item);
            }

            if (value < lowest)
            {
                (lowest, least) = (value, item);
            }
        }

        if (valued <= capacity)
        {
            return new(sum, sum - highest, valued == 0 ? 0 : sum - lowest, best, least);
        }

        long[] ranked = [.. bundle.Distinct().Select(item => values[item]).OrderDescending()];
        long top = ranked.Take(capacity).Sum();
        return new(top, ranked.Skip(1).Take(capacity).Sum(), top, best, least);
    }

    /// <summary>What counts towards the envy that <paramref name="property"/> forbids, and the item set aside (-1 for none).</summary>
    public (long Units, int SetAside) Counted(FairnessProperty property) => property switch
    {
        FairnessProperty.EnvyFree => (Whole, -1),
        FairnessProperty.Ef1 => (WithoutBest, Best),
        FairnessProperty.Efx => (WithoutLeast, Least),
        _ => throw new ArgumentOutOfRangeException(nameof(property)),
    };
}
