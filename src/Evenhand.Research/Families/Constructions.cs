namespace Evenhand.Research.Families;

/// <summary>
/// The instances of Kyropoulou and Voudouris, "The Price of EF1 for Few Agents with Additive Ternary Valuations"
/// (arXiv 2508.09869), two that test their analysis of M2RR and RMM, and two for any number of agents. All are normalised and ternary.
/// </summary>
internal static class Constructions
{
    /// <summary>Two agents and four items on which EF1 costs 12/11.</summary>
    public static Instance TwoAgents() => Instance.Create([[1.5m, 1.5m, 1.5m, 0], [1, 1, 1, 1.5m]]);

    /// <summary>Three agents and six items on which EF1 costs 6/5.</summary>
    public static Instance ThreeAgents() => Instance.Create([[2, 2, 2, 0, 0, 0], [0, 0, 0, 2, 2, 2], [1, 1, 1, 1, 1, 1]]);

    /// <summary>Two agents and ten items on which M2RR gets 64 of 70, a price of 35/32. The best EF1 allocation gets 67.</summary>
    public static Instance M2rrCounterexample() => Instance.Create([[7, 7, 7, 7, 7, 7, 7, 0, 0, 0], [4, 4, 4, 4, 4, 4, 4, 7, 7, 7]]);

    /// <summary>Three agents and 153 items on which RMM gets 2073 of 2601, a price of 867/691 ≈ 1.2547, just under its bound.</summary>
    public static Instance RmmNearBound()
    {
        return Instance.Create([Row(9, 9, 9), Row(17, 0, 9), Row(0, 17, 17)]);

        static Rational[] Row(Rational first, Rational second, Rational third) =>
            [.. Enumerable.Repeat(first, 72), .. Enumerable.Repeat(second, 64), .. Enumerable.Repeat(third, 17)];
    }

    /// <summary>
    /// n = s² agents and items, on which EF1 costs ns / (2n - s): each of s agents values her own block of s items at s,
    /// and the rest value every item at 1.
    /// </summary>
    /// <param name="side">s, at least 2.</param>
    public static Instance Square(int side)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(side, 2);
        return Tight(checked(side * side));
    }

    /// <summary>
    /// An instance on which EF1 costs the most that it can for this many agents. It has n items, or four for two agents.
    /// Each rich agent values her own block of k items at a. The others value the blocks at b, and the fewer than k items left at a.
    /// </summary>
    public static Instance Tight(int agents)
    {
        if (agents == 2)
        {
            return TwoAgents();
        }

        int blockSize = WorstRichCount(agents);
        (int rich, int left) = Math.DivRem(agents, blockSize);

        // This ratio makes the totals equal.
        var ratio = new Rational(rich * blockSize, blockSize - left);
        return Blocks(agents, rich, blockSize, items: agents, (long)ratio.Numerator, (long)ratio.Denominator);
    }

    /// <summary>
    /// n agents and nk items, on which EF1 costs nk / (k² + n - k): each of k rich agents values her own block of n items at k,
    /// and the rest value every item at 1.
    /// </summary>
    /// <param name="agents">n.</param>
    /// <param name="rich">k, from 1 to n.</param>
    public static Instance RichAgents(int agents, int rich)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rich, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rich, agents);
        return Blocks(agents, rich, blockSize: agents, checked(agents * rich), a: rich, b: 1);
    }

    /// <summary>The k that gives <see cref="RichAgents"/> its highest price: the whole number nearest to √n.</summary>
    public static int WorstRichCount(int agents) => (int)Math.Round(Math.Sqrt(agents));

    private static Instance Blocks(int agents, int rich, int blockSize, int items, Rational a, Rational b)
    {
        InstanceBuilder builder = Numbered.Builder(agents, items);
        for (int item = 0; item < items; item++)
        {
            bool isInBlock = item < rich * blockSize;
            if (isInBlock)
            {
                builder.SetValue(item / blockSize, item, a);
            }

            for (int agent = rich; agent < agents; agent++)
            {
                builder.SetValue(agent, item, isInBlock ? b : a);
            }
        }

        return builder.Build();
    }
}
