namespace Evenhand.Research;

/// <summary>The "search" member of a result, a shard or a checkpoint, field for field.</summary>
internal sealed record SavedSearch(int Version, string Rule, int Agents, string Items, string Shard, Heuristic? Heuristic, SavedSearch.Size[] Sizes)
{
    /// <summary>Raise it whenever the parts of a search, their order, or what a rule is taken to do changes: old shards must not mix with new.</summary>
    public const int CurrentVersion = 1;

    internal sealed record Size(int Items, int Parts, int Started, int[] Unfinished, double CpuSeconds, Worst? Worst);

    /// <summary>A finding.</summary>
    /// <param name="Part">Null if no part has matched it yet.</param>
    /// <param name="Types">Such as "ab0", a letter an agent, and how many items have that type.</param>
    /// <param name="Ratio">The two ends of a/b, each as numerator and denominator.</param>
    /// <param name="Welfare">The rule's welfare, as a number of a's and a number of b's.</param>
    internal sealed record Worst(int? Part, OrderedDictionary<string, int> Types, int[] Ratio, int[] Welfare);
}
