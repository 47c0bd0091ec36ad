namespace Evenhand;

/// <summary>A method's answer, before the audit.</summary>
/// <param name="Status">How much is known.</param>
/// <param name="Bundles">The item indexes of each agent, in any order; null if there is no allocation.</param>
internal sealed record Outcome(DivisionStatus Status, int[][]? Bundles)
{
    public Rational? UpperBound { get; init; }

    public Objective? Objective { get; init; }

    public string? Reason { get; init; }

    public static Outcome Constructed(int[][] bundles) => new(DivisionStatus.Constructed, bundles);
}
