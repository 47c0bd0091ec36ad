using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>Judges proportionality and PROP1.</summary>
internal sealed class ShareAudit
{
    private readonly Allocation allocation;
    private readonly Instance instance;
    private readonly Viewpoint[] viewpoints;
    private readonly Rational allWeights;
    private readonly Rational allExtras;
    private readonly List<Witness> belowShare = [];
    private readonly List<Witness> belowByMoreThanOneItem = [];

    public ShareAudit(Allocation allocation, Viewpoint[] viewpoints)
    {
        this.allocation = allocation;
        this.viewpoints = viewpoints;
        instance = allocation.Instance;
        allExtras = instance.Constraints.Cash;
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            allWeights += instance.Constraints.Weight(agent);
            allExtras += instance.Constraints.HeadStart(agent);
        }

        Array.ForEach(viewpoints, Visit);
    }

    public Verdict Proportional => Judge(FairnessProperty.Proportional, belowShare);

    public Verdict Prop1 => Judge(FairnessProperty.Prop1, belowByMoreThanOneItem);

    /// <summary>Of the envious who lack more than a quarter of their share's size, the one who lacks the largest part; or null.</summary>
    public Witness? GreatestShortfall(Func<int, bool> envies)
    {
        // The size is the numerator because a share may be 0.
        static Rational SizeOverShortfall(Witness failure) => failure.Needs * failure.Needs.Sign / failure.Shortfall;
        return belowShare.Where(failure => envies(failure.Agent) && SizeOverShortfall(failure) < 4).MinBy(SizeOverShortfall);
    }

    /// <summary>
    /// Her fraction of all the copies, but never more than the best bundle she could hold, and of the cash and head starts.
    /// </summary>
    public Rational ShareOf(int agent)
    {
        Rational fraction = instance.Constraints.Weight(agent) / allWeights;
        return (instance.Unit(agent) * ShareOfItems(viewpoints[agent], fraction)) + (fraction * allExtras);
    }

    private void Visit(Viewpoint viewpoint)
    {
        int agent = viewpoint.Agent;
        Rational share = ShareOf(agent);
        Rational has = viewpoint.Worth(viewpoint.Own, agent);
        if (has >= share)
        {
            return;
        }

        belowShare.Add(WitnessOf(agent, has, share, null, null));
        (int lacked, long gain) = BestItemLacked(agent);
        bool drops = -viewpoint.Worst.Units > gain;
        Rational helped = viewpoint.Worth(viewpoint.Own + (drops ? -viewpoint.Worst.Units : gain), agent);
        if (helped < share)
        {
            int? added = drops || lacked < 0 ? null : lacked;
            belowByMoreThanOneItem.Add(WitnessOf(agent, helped, share, added, drops ? viewpoint.Worst.Item : null));
        }
    }

    private Rational ShareOfItems(Viewpoint viewpoint, Rational fraction)
    {
        Constraints constraints = instance.Constraints;
        if (!constraints.Uses(ConstraintKinds.Copies | ConstraintKinds.MaxItems))
        {
            return fraction * (viewpoint.HasNegatives ? viewpoint.Seen.Stored.Sum() : instance.TotalUnits(viewpoint.Agent));
        }

        Int128 allCopies = 0;
        List<long> goods = [];
        foreach ((int item, long value) in viewpoint.Seen)
        {
            allCopies += Math.BigMul(value, Math.Min(constraints.Copies(item), instance.AgentCount));
            if (value > 0 && constraints.Copies(item) > 0)
            {
                goods.Add(value);
            }
        }

        goods.Sort();
        return Rational.Min(fraction * new Rational(allCopies, 1), goods.TakeLast(constraints.Capacity(viewpoint.Agent)).Sum());
    }

    /// <summary>-1 and 0 if she holds all that she values above 0.</summary>
    private (int Item, long Units) BestItemLacked(int agent)
    {
        int[] bundle = allocation.Items(agent);
        (int Item, long Units) best = (-1, 0);
        foreach ((int item, long value) in instance.Row(agent))
        {
            if (value > best.Units && instance.Constraints.Copies(item) > 0 && Array.BinarySearch(bundle, item) < 0)
            {
                best = (item, value);
            }
        }

        return best;
    }

    private Witness WitnessOf(int agent, Rational has, Rational share, int? added, int? dropped)
    {
        string gets = added is int good ? $"would get {has.ToDisplayString()} even with {Names.Item(instance, good)}"
            : dropped is int chore ? $"would get {has.ToDisplayString()} even if spared {Names.Item(instance, chore)}"
            : $"gets {has.ToDisplayString()}";
        string text = $"{Names.Agent(instance, agent)} {gets}, short of a proportional share of {share.ToDisplayString()}";
        return new(agent, null, added, has, share, text) { OwnItem = dropped };
    }

    private Verdict Judge(FairnessProperty property, List<Witness> failures)
    {
        Rational Size(Witness failure) => failure.Shortfall / (instance.Unit(failure.Agent) * viewpoints[failure.Agent].Yardstick);
        return new(property, failures.Count, failures.MaxBy(Size));
    }
}
