namespace Evenhand.Optimization;

/// <summary>Every agent's maximin share, under one deadline.</summary>
internal static class MaximinShares
{
    public static MaximinShare[] Of(Instance instance, Deadline deadline, int threads)
    {
        int agents = instance.AgentCount;
        var units = new (long AtLeast, long AtMost)[agents];
        Array.Fill(units, (0, long.MaxValue));

        // A first pass with an even slice each keeps one hard agent from starving the rest; later passes share out what is left.
        int[] undecided = Arithmetic.Indexes(agents);
        for (int pass = 0; pass < 2 && undecided.Length > 0; pass++)
        {
            Workers.Run(undecided.Length, instance.ItemCount > 20 ? threads : 1, place =>
            {
                int agent = undecided[place];
                double share = Math.Min(1, (double)threads / (undecided.Length - place)) * (pass == 0 ? 0.3 : 1);
                (long atLeast, long atMost) = MaximinSolver.Solve(instance.Units(agent), agents, deadline.Portion(share));
                units[agent] = (Math.Max(atLeast, units[agent].AtLeast), Math.Min(atMost, units[agent].AtMost));
            });
            undecided = deadline.HasPassed ? [] : Array.FindAll(undecided, agent => units[agent].AtLeast < units[agent].AtMost);
        }

        return [.. units.Select((share, agent) => new MaximinShare(instance.Unit(agent) * share.AtLeast, instance.Unit(agent) * share.AtMost))];
    }
}
