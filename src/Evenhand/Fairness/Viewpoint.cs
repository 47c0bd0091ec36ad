using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>An allocation through one agent's eyes. This is the audit's one definition of envy.</summary>
internal sealed class Viewpoint
{
    private readonly Allocation allocation;
    private readonly Instance instance;
    private readonly Constraints constraints;
    private readonly (int Item, long Units) mildest = (-1, 0);

    public Viewpoint(Allocation allocation, int agent)
    {
        this.allocation = allocation;
        instance = allocation.Instance;
        constraints = instance.Constraints;
        Agent = agent;
        HasNegatives = instance.TotalUnits(agent) != instance.MagnitudeUnits(agent);
        SparseRow row = instance.Row(agent);
        Seen = HasNegatives ? WithConflictedChores(row) : row;
        Worst = (-1, 0);
        int previous = -1;
        foreach (int item in allocation.Items(agent))
        {
            long value = item == previous ? 0 : row[item];
            previous = item;
            Own += value;
            if (value < 0)
            {
                Worst = value < Worst.Units ? (item, value) : Worst;
                mildest = mildest.Item < 0 || value > mildest.Units ? (item, value) : mildest;
            }
        }
    }

    public Allocation Allocation => allocation;

    public int Agent { get; }

    public bool HasNegatives { get; }

    /// <summary>What each item counts for in another's bundle.</summary>
    public SparseRow Seen { get; }

    /// <summary>Her own bundle, in her units.</summary>
    public long Own { get; }

    /// <summary>The item of her own that she values furthest below 0, or -1 and 0.</summary>
    public (int Item, long Units) Worst { get; }

    /// <summary>Whether a bundle that holds nothing she cares about can still be ahead of hers, or be the best of the others.</summary>
    public bool MindsEveryBundle => HasNegatives || allocation.HasExtras();

    /// <summary>What her shortfalls are measured against, to tell whose is largest. It is never 0.</summary>
    public long Yardstick => Math.Max(1, instance.MagnitudeUnits(Agent));

    public BundleView View(int other) => BundleView.Of(Seen, constraints.Capacity(Agent), allocation.Items(other));

    public EnvyTest Test(FairnessProperty property, BundleView view, int other) =>
        property == FairnessProperty.EnvyFree ? new(view.Whole, Own)
        : property == FairnessProperty.Ef1 ? UpToOneItem(view, other)
        : UpToAnyItem(view, other);

    /// <summary>Sets aside the other's best good or her own worst item, whichever ends more envy.</summary>
    public EnvyTest UpToOneItem(BundleView view, int other) =>
        Worst.Item >= 0 && CompareRelief(view.Whole - view.WithoutBest, other, Worst.Units) < 0
            ? new(view.Whole, Own - Worst.Units, OwnItem: Worst.Item)
            : new(view.WithoutBest, Own, view.Best);

    public bool Fails(EnvyTest test, int other) => Compare(test.Theirs, other, test.Own, Agent) > 0;

    public bool Fails(FairnessProperty property, BundleView view, int other) => Fails(Test(property, view, other), other);

    /// <summary>Exactly compares two shares, each so many of her units with its holder's extras, over its holder's entitlement.</summary>
    public int Compare(long units, int holder, long otherUnits, int otherHolder) => !allocation.HasExtras()
        ? Math.BigMul(units, constraints.Weight(otherHolder)).CompareTo(Math.BigMul(otherUnits, constraints.Weight(holder)))
        : Worth(units, holder).CompareTo(Worth(otherUnits, otherHolder));

    /// <summary>So many of her units with the holder's money and head start, scaled to her own entitlement.</summary>
    public Rational Worth(long units, int holder)
    {
        Rational worth = (instance.Unit(Agent) * units) + allocation.ExtraOf(holder);
        return constraints.Weight(holder) == constraints.Weight(Agent) ? worth : worth * EntitlementRatio(holder);
    }

    public Rational EntitlementRatio(int other) => new(constraints.Weight(Agent), constraints.Weight(other));

    public Rational Envy(EnvyTest test, int other) => Worth(test.Theirs, other) - Worth(test.Own, Agent);

    /// <summary>Her envy over her <see cref="Yardstick"/>, roughly. It chooses a witness and never decides a verdict.</summary>
    public double RelativeEnvy(EnvyTest test, int other)
    {
        if (allocation.HasExtras())
        {
            return (Envy(test, other) / instance.Unit(Agent)).ToDouble() / Yardstick;
        }

        Int128 lead = Math.BigMul(test.Theirs, constraints.Weight(Agent)) - Math.BigMul(test.Own, constraints.Weight(other));
        return (double)lead / constraints.Weight(other) / Yardstick;
    }

    /// <summary>Sets aside the other's least good or her own mildest negative item, whichever ends less envy.</summary>
    private EnvyTest UpToAnyItem(BundleView view, int other) =>
        mildest.Item >= 0 && (view.Least < 0 || CompareRelief(view.Whole - view.WithoutLeast, other, mildest.Units) > 0)
            ? new(view.Whole, Own - mildest.Units, OwnItem: mildest.Item)
            : new(view.WithoutLeast, Own, view.Least);

    /// <summary>Above 0 if taking the good from the other ends more envy than dropping her own negative item does.</summary>
    private int CompareRelief(long theirGood, int other, long ownNegative) =>
        Math.BigMul(theirGood, constraints.Weight(Agent)).CompareTo(Math.BigMul(-ownNegative, constraints.Weight(other)));

    /// <summary>A chore that she may not hold counts as her lowest value. At 0, being unable to do it would make her envious.</summary>
    private SparseRow WithConflictedChores(SparseRow row)
    {
        List<int> items = [.. constraints.Conflicts(Agent).Where(instance.IsChore)];
        if (items.Count == 0)
        {
            return row;
        }

        List<long> values = [.. Enumerable.Repeat(row.Stored.Min(), items.Count)];
        foreach ((int item, long value) in row)
        {
            items.Add(item);
            values.Add(value);
        }

        return SparseRow.Of([.. items], [.. values], row.Length);
    }
}
