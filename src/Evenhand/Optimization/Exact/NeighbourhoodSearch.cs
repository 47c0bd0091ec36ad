namespace Evenhand.Optimization;

/// <summary>
/// Improves the best plan by pinning most of it and searching the rest exactly. It frees whole bundles or scattered items,
/// and frees more when a search finishes and less when one does not.
/// </summary>
internal sealed class NeighbourhoodSearch(Tree tree, ulong seed)
{
    private readonly Formulation formulation = tree.Formulation;
    private readonly double[] freedShare = [0.4, 0.4, 0.4];
    private readonly List<OpenNode> unfinished = [];
    private SeededRandom random = new(seed);

    private enum Shape
    {
        Bundles,
        Items,

        /// <summary>Mostly the holdings that the relaxation disagrees with.</summary>
        Doubts,
    }

    public void Run(Incumbent incumbent, long budget, Deadline deadline) => tree.WithDiver(diver =>
    {
        long each = Math.Min(budget, (long)(Tune.Get("EACH", 3) * tree.Root.Work));
        for (long end = diver.Work + budget; diver.Work < end && !incumbent.IsUnbeatable && !deadline.HasPassed;)
        {
            unfinished.Clear();
            if (incumbent.Best is not { } best || (formulation.Problem.HasLargeCounts && random.Below(4) > 0))
            {
                diver.Explore(tree.Root, new(AroundTheRelaxation(), double.PositiveInfinity), incumbent, diver.Work + each, unfinished);
                continue;
            }

            var shape = (Shape)random.Below(freedShare.Length);
            if (Tune.C > 0) shape = (Shape)(Tune.C - 1);
            ref double share = ref freedShare[(int)shape];
            diver.Explore(tree.Root, new(Pin(best, shape, share), double.PositiveInfinity), incumbent, diver.Work + each, unfinished);
            share = Math.Clamp(share * (unfinished.Count == 0 ? 1.05 : 0.9), 0.01, 1);
        }
    });

    /// <summary>
    /// Keeps each count within a little of the relaxation's. With thousands of a kind, an open dive only passes a fraction
    /// from one count to the next; in a small box it must come to an end.
    /// </summary>
    private Decision? AroundTheRelaxation()
    {
        Decision? box = null;
        int reach = 1 + random.Below(4);
        for (int edge = 0; edge < formulation.Edges; edge++)
        {
            double value = tree.Root.Value[edge];
            box = new(box, edge, Math.Floor(value + 1e-6) - random.Below(reach), Math.Ceiling(value - 1e-6) + random.Below(reach));
        }

        return box;
    }

    private Decision? Pin(Plan plan, Shape shape, double share)
    {
        int[] order = Arithmetic.Indexes(plan.Bundles.Length);
        random.Shuffle(order);
        int freedBundles = shape == Shape.Bundles ? Math.Max(2, (int)((share * order.Length) + random.Fraction())) : 0;
        Decision? pins = null;
        foreach (int agent in order.AsSpan(Math.Min(freedBundles, order.Length)))
        {
            foreach ((int kind, int count) in plan.Bundles[agent])
            {
                int edge = formulation.Edge(agent, kind);
                double chance = shape switch
                {
                    Shape.Bundles => 0,
                    Shape.Items => share,
                    _ => edge >= 0 && tree.Root.Value[edge] > count - 0.1 ? (2 * share) - 1 : 2 * share,
                };
                if (edge >= 0 && random.Fraction() >= chance)
                {
                    pins = new(pins, edge, count, double.PositiveInfinity);
                }
            }
        }

        return pins;
    }
}
