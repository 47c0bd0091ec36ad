namespace Evenhand.Research;

/// <summary>Finds the worst instance in a part, unless the ledger already holds one as bad.</summary>
internal sealed class ExhaustiveSearcher : IPartSearcher
{
    private readonly Part[] parts;
    private readonly Ledger ledger;
    private readonly HighPlacer highs;
    private readonly LowPlacer lows;
    private int current;

    public ExhaustiveSearcher(Subject subject, int agents, int items, Part[] parts, Ledger ledger, CancellationToken cancellationToken)
    {
        this.parts = parts;
        this.ledger = ledger;
        highs = new(agents, items, Complete);
        lows = new(subject, agents, items, Budget.Unlimited, finding => ledger.Offer(finding with { Part = current }), cancellationToken);
    }

    public void Search(int part)
    {
        current = part;
        highs.Search(parts[part]);
    }

    private void Complete(ReadOnlySpan<Cell> pattern)
    {
        Finding? worst = ledger.Worst;
        lows.Bar.Set(worst?.Price ?? Supremum.None, aTieWins: current < worst?.Part);
        lows.Search(pattern, parts[current].FixedRatios);
    }
}
