namespace Evenhand.Optimization;

/// <summary>So many items of one kind, in one bundle.</summary>
internal readonly record struct Holding(int Kind, int Count)
{
    public static int Total(ReadOnlySpan<Holding> bundle)
    {
        int total = 0;
        foreach (Holding holding in bundle)
        {
            total += holding.Count;
        }

        return total;
    }
}
