namespace Evenhand;

/// <summary>Agents take turns, in input order, picking their best remaining item; the first listed among equals.</summary>
internal sealed class RoundRobinMethod : Method
{
    public override string Summary => "People take turns picking their best remaining item.";

    public override string Guarantee => "EF1 when there are no constraints.";

    public override ConstraintKinds Supports => ConstraintKinds.None;

    public override FairnessProperty? Promise(Instance instance) => FairnessProperty.Ef1;

    public override Outcome Run(Job job)
    {
        Instance instance = job.Instance;
        List<int> remaining = [.. Enumerable.Range(0, instance.ItemCount)];
        List<int>[] bundles = [.. instance.Agents.Select(_ => new List<int>())];
        for (int agent = 0; remaining.Count > 0; agent = (agent + 1) % bundles.Length)
        {
            long[] values = instance.Units(agent);
            int pick = remaining.MaxBy(item => values[item]);
            remaining.Remove(pick);
            bundles[agent].Add(pick);
        }

        return Outcome.Constructed([.. bundles.Select(bundle => bundle.ToArray())]);
    }
}
