using Evenhand.Instances;
using Evenhand.Solver.Search.Construction;

namespace Evenhand.Rules.Constructive;

/// <summary>
/// Modified two-agent round-robin (Kyropoulou and Voudouris, arXiv 2508.09869), for any values: the paper's a is the highest
/// value in the instance. Remaining ties go to the item listed first. The paper's price of 12/11 does not hold and is not promised.
/// </summary>
internal sealed class M2rrMethod : Method
{
    public override string Summary =>
        "Two people take turns picking their best remaining item; among equals, the one the other wants least.";

    public override string Guarantee => "EF1, for exactly two people.";

    public override ConstraintKinds Supports => ConstraintKinds.AgentConflicts | ConstraintKinds.Partial;

    public override bool FavoursTheFirst(Instance instance) => true;

    public override FairnessProperty? Promise(Instance instance) => FairnessProperty.Ef1;

    public override string? Objection(Instance instance) =>
        instance.AgentCount == 2 ? null : $"is for exactly two people, not {instance.AgentCount}";

    public override Outcome Run(Job job)
    {
        Instance instance = job.Instance;
        var holdings = new Holdings(instance);
        SparseRow[] rows = [instance.Row(0).ToDense(), instance.Row(1).ToDense()];
        WishList Wishes(int agent) => new(holdings, agent, Ranking.Goods(rows[agent], tieBreak: rows[1 - agent].Stored));
        WishList[] wishes = [Wishes(0), Wishes(1)];
        int starter = TopItems(instance, 1).CompareTo(TopItems(instance, 0)) > 0 ? 1 : 0;
        for (int agent = starter; wishes[0].Best >= 0 || wishes[1].Best >= 0; agent = 1 - agent)
        {
            if (wishes[agent].Best is >= 0 and int item)
            {
                holdings.Give(agent, item);
            }
        }

        return Outcome.Constructed(Completion.Finish(holdings));
    }

    /// <summary>The agent's highest value, and how many items have it.</summary>
    private static (Rational Value, int Count) TopItems(Instance instance, int agent)
    {
        long[] values = instance.Row(agent).ToDense().Stored;
        long highest = values.Length == 0 ? 0 : values.Max();
        return (instance.Unit(agent) * highest, values.AsSpan().Count(highest));
    }
}
