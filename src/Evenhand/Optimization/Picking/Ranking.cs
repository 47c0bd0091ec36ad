namespace Evenhand.Optimization;

/// <summary>Orders items in linear time. Every sort is stable, so ties are settled by sorting on the lesser key first.</summary>
internal static class Ranking
{
    private const int DigitBits = 8;
    private const int DigitMask = (1 << DigitBits) - 1;

    /// <summary>The items with a value above 0, in input order.</summary>
    public static int[] Valued(long[] values)
    {
        int[] items = new int[values.Length - values.AsSpan().Count(0)];
        for (int item = 0, found = 0; found < items.Length; item++)
        {
            if (values[item] > 0)
            {
                items[found++] = item;
            }
        }

        return items;
    }

    /// <summary>Takes over <paramref name="items"/>. The keys, one for each item of the instance, are not negative.</summary>
    public static int[] HighestFirst(int[] items, long[] keys) => RadixSort(items, keys, DigitMask);

    /// <inheritdoc cref="HighestFirst"/>
    public static int[] LowestFirst(int[] items, long[] keys) => RadixSort(items, keys, 0);

    private static int[] RadixSort(int[] items, long[] keys, int flip)
    {
        long differing = 0;
        foreach (int item in items)
        {
            differing |= keys[item] ^ keys[items[0]];
        }

        int[] sorted = differing == 0 ? [] : new int[items.Length];
        Span<int> next = stackalloc int[DigitMask + 1];
        for (int shift = 0; differing != 0; shift += DigitBits, differing >>= DigitBits)
        {
            next.Clear();
            foreach (int item in items)
            {
                next[Digit(keys[item], shift) ^ flip]++;
            }

            for (int digit = 0, start = 0; digit < next.Length; digit++)
            {
                (next[digit], start) = (start, start + next[digit]);
            }

            foreach (int item in items)
            {
                sorted[next[Digit(keys[item], shift) ^ flip]++] = item;
            }

            (items, sorted) = (sorted, items);
        }

        return items;
    }

    private static int Digit(long key, int shift) => (int)(key >> shift) & DigitMask;
}
