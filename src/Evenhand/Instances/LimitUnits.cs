using System.Numerics;

namespace Evenhand.Instances;

/// <summary>The steps in which a limit's weights, and a wish's bounds, are whole numbers.</summary>
/// <param name="OfAgents">The step of the agents' weights.</param>
/// <param name="OfItems">The step of the items' weights.</param>
internal readonly record struct LimitUnits(Rational OfAgents, Rational OfItems)
{
    /// <summary>The most that a count can be in steps, signs aside. Below it, doubles are exact too.</summary>
    public const long LargestCount = 1_000_000_000_000_000;

    /// <summary>The step of a count.</summary>
    public Rational OfCount => OfAgents * OfItems;

    public static LimitUnits Of(Limit limit)
    {
        static Rational Step(IReadOnlyDictionary<int, Rational>? weights) =>
            weights?.Values.Aggregate((Rational)0, (step, weight) =>
                step == weight ? step : Rational.Gcd(step, weight)) is { Sign: > 0 } found
                ? found
                : 1;
        var units = new LimitUnits(Step(limit.Agents), Step(limit.Items));

        // A bound that must be kept can be rounded inward. The amount by which a wish is missed cannot.
        Rational ofCount = limit.Cost is null ? units.OfCount : Bounds(limit).Aggregate(units.OfCount, Rational.Gcd);
        return units with { OfItems = ofCount / units.OfAgents };
    }

    /// <summary>Whether every count, and every amount by which the limit can be missed, stays within <see cref="LargestCount"/>.</summary>
    public bool AreExactFor(Limit limit, int agents, int items)
    {
        static Rational Size(IReadOnlyDictionary<int, Rational>? weights, int all) =>
            weights?.Values.Aggregate((Rational)1, (sum, weight) => sum + (weight * weight.Sign)) ?? all + 1;
        Rational most = Size(limit.Agents, agents) * Size(limit.Items, items);
        if (limit.Cost is not null)
        {
            most += Bounds(limit).Select(bound => bound * bound.Sign).DefaultIfEmpty().Max() * Math.Max(agents, items);
        }

        return most <= OfCount * LargestCount;
    }

    /// <summary>A bound in steps. One that no count can reach is brought nearer.</summary>
    public static long Within(BigInteger steps) => (long)BigInteger.Clamp(steps, -LargestCount - 1, LargestCount + 1);

    private static IEnumerable<Rational> Bounds(Limit limit) =>
        [.. new[] { limit.Min, limit.Max }.OfType<Rational>(), .. limit.MinOfEach?.Values ?? [], .. limit.MaxOfEach?.Values ?? []];
}
