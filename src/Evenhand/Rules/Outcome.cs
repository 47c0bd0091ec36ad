using Evenhand.Draws;

namespace Evenhand.Rules;

/// <summary>A method's answer, before the audit.</summary>
/// <param name="Status">How much is known.</param>
/// <param name="Bundles">The item indexes of each agent, in any order; null if there is no allocation.</param>
internal sealed record Outcome(DivisionStatus Status, int[][]? Bundles)
{
    public Rational? UpperBound { get; init; }

    public Objective? Objective { get; init; }

    public Rational? GreatestEnvyBound { get; init; }

    public Rational? MinValue { get; init; }

    public Rational[]? Money { get; init; }

    /// <summary>For a lottery, each agent's chances above 0, from the item that she values most.</summary>
    public (int Item, Rational Chance)[][]? Chances { get; init; }

    /// <summary>What least-envy found besides.</summary>
    public Outcome? Alternative { get; init; }

    /// <summary>The further points of a trade-off.</summary>
    public Outcome[] Others { get; init; } = [];

    public Cause? Cause { get; init; }

    public static Outcome Failed(Cause cause, bool isProved = false) =>
        new(isProved ? DivisionStatus.Infeasible : DivisionStatus.Unknown, null) { Cause = cause };

    public static Outcome Constructed(int[][] bundles) => new(DivisionStatus.Constructed, bundles);

    /// <summary>The same answer for the agents and items as they were listed. A cause already speaks of those.</summary>
    public Outcome AsListed(Lineup lineup) => this with
    {
        Bundles = Bundles is null ? null : lineup.ListedBundles(Bundles),
        Money = Money is null ? null : lineup.ByListedAgent(Money),
        Objective = Objective?.Shares is { } shares ? Objective.WithShares(lineup.ByListedAgent(shares)) : Objective,
        Chances = Chances is null
            ? null
            : lineup.ByListedAgent(
                Array.ConvertAll(Chances, own => Array.ConvertAll(own, one => (lineup.ListedItem(one.Item), one.Chance)))),
    };
}
