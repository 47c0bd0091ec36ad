namespace Evenhand.Research;

/// <summary>A bound on the price of EF1 over all numbers of items, from Kyropoulou and Voudouris (arXiv 2508.09869).</summary>
internal sealed record PublishedBound(double Value, string Label)
{
    public static PublishedBound[] For(int agents)
    {
        int side = (int)Math.Sqrt(agents);
        var square = new Rational(agents * side, (2 * agents) - side);
        return agents switch
        {
            2 => [new(12.0 / 11, "12/11: published bound")],
            3 => [new(6.0 / 5, "6/5: published lower bound"), new(3 * (137 + (11 * Math.Sqrt(97))) / 586, "1.256: published upper bound")],
            _ when side * side == agents => [new(square.ToDouble(), $"{square}: published lower bound")],
            _ => [],
        };
    }
}
