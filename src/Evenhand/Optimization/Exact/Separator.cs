namespace Evenhand.Optimization;

/// <summary>Finds rows that a relaxed solution breaks. Few pairs of agents ever bind, so none is in the program until it is broken.</summary>
internal sealed class Separator(Relaxation relaxation)
{
    private const double Present = 1e-9;
    private const double Broken = 1e-6;

    private readonly Formulation formulation = relaxation.Formulation;
    private readonly Problem problem = relaxation.Formulation.Problem;
    private readonly List<Row> cuts = [];
    private readonly double[] seen = new double[Simd.Padded(relaxation.Formulation.Problem.Agents)];
    private readonly double[] inGroup = new double[relaxation.Formulation.Problem.Groups.Members.Count];
    private readonly Breach[] worst = new Breach[relaxation.Formulation.Problem.Agents];
    private readonly int[] support = new int[relaxation.Formulation.Problem.Kinds];
    private double[] values = [];
    private int supportSize;

    /// <summary>Adds broken rows to the simplex, at most one envy row for each agent, and says whether there were any.</summary>
    public bool AddCuts(Simplex simplex)
    {
        values = simplex.Value;
        cuts.Clear();
        Array.Fill(worst, new(Broken, -1, 0, null));
        for (int holder = 0; holder < problem.Agents; holder++)
        {
            FindSupport(holder);
            if (!problem.Groups.IsEmpty)
            {
                SeparateGroups(holder);
            }

            if (problem.Fairness is not null && supportSize > 0)
            {
                SeparateEnvy(holder);
                simplex.Work += (supportSize + 8) * problem.Agents / 2;
            }
        }

        for (int agent = 0; agent < worst.Length; agent++)
        {
            if (worst[agent].Other >= 0)
            {
                cuts.Add(worst[agent].Cut ?? relaxation.EnvyCuts.Whole(agent, worst[agent].Other, worst[agent].Threshold));
            }
        }

        relaxation.Goal.Separate(formulation, values, cuts);
        int before = simplex.RowCount;
        foreach (Row cut in cuts)
        {
            // The estimates above only choose; a cut that the simplex would call satisfied could be added for ever.
            if (simplex.RowCount < Relaxation.MostRows && cut.Activity(simplex.Value) > cut.Upper + (Broken / 2))
            {
                simplex.AddCut(cut);
            }
        }

        simplex.Work += formulation.Edges + (20 * problem.Agents) + (100 * cuts.Count);
        return simplex.RowCount > before;
    }

    private void FindSupport(int holder)
    {
        int first = formulation.FirstEdge(holder);
        ReadOnlySpan<double> held = values.AsSpan(first..formulation.FirstEdge(holder + 1));
        int count = 0;
        for (int place = 0; place < held.Length; place++)
        {
            if (held[place] > Present)
            {
                support[count++] = first + place;
            }
        }

        supportSize = count;
    }

    private void SeparateGroups(int holder)
    {
        ItemGroups groups = problem.Groups;
        Array.Clear(inGroup);
        foreach (int edge in support.AsSpan(0, supportSize))
        {
            foreach (int group in groups.Of(formulation.KindOf[edge]))
            {
                if ((inGroup[group] += values[edge]) > groups.Limits[group] + Broken)
                {
                    inGroup[group] = double.NegativeInfinity;
                    cuts.Add(GroupRow(holder, group));
                }
            }
        }
    }

    private Row GroupRow(int holder, int group) => formulation.Sum(
        [.. problem.Groups.Members[group].Select(kind => formulation.Edge(holder, kind)).Where(edge => edge >= 0)], 0, problem.Groups.Limits[group]);

    private void SeparateEnvy(int holder)
    {
        Array.Clear(seen);
        foreach (int edge in support.AsSpan(0, supportSize))
        {
            Simd.AddMultiple(seen, relaxation.SizesOfKind[formulation.KindOf[edge]], values[edge]);
        }

        int setAsideItems = problem.Fairness == FairnessProperty.EnvyFree ? 0 : 1;
        for (int agent = 0; agent < problem.Agents; agent++)
        {
            double ratio = problem.Weight[agent] == problem.Weight[holder] ? 1 : (double)problem.Weight[agent] / problem.Weight[holder];
            double own = values[formulation.Utility(agent)];
            if (agent == holder || (seen[agent] * ratio) - own <= worst[agent].Size)
            {
                continue;
            }

            long threshold = problem.Highest(agent);
            double setAside = setAsideItems == 0 ? 0 : BestItem(agent, out threshold) * formulation.UnitSize[agent];
            double size = ((seen[agent] - setAside) * ratio) - own;
            bool seesAll = problem.Sight[agent] + setAsideItems >= problem.MaxLoad[holder];
            if (size > worst[agent].Size && seesAll)
            {
                worst[agent] = new(size, holder, threshold, null);
            }

            if (!seesAll || problem.Fairness == FairnessProperty.Efx)
            {
                ConsiderNamingItems(agent, holder, threshold, seesAll ? int.MaxValue : problem.Sight[agent] + setAsideItems);
            }
        }
    }

    /// <summary>The worth of the best single item's share of the holder's bundle, and the value at which that share is filled.</summary>
    private double BestItem(int agent, out long threshold)
    {
        long[] worth = problem.Values[agent];
        int[] kindOf = formulation.KindOf;
        (double setAside, double room) = (0, 1);
        for (threshold = long.MaxValue; threshold > 0 && room > Present;)
        {
            (long next, double amount) = (0, 0);
            foreach (int edge in support.AsSpan(0, supportSize))
            {
                long value = worth[kindOf[edge]];
                if (value < threshold && value >= next)
                {
                    (next, amount) = (value, value == next ? amount + values[edge] : values[edge]);
                }
            }

            (threshold, setAside, room) = (next, setAside + (next * double.MinNative(room, amount)), room - amount);
        }

        return setAside;
    }

    /// <summary>Tries the row that counts only the <paramref name="sight"/> weightiest items and, under EFX, names the least of them.</summary>
    private void ConsiderNamingItems(int agent, int holder, long threshold, int sight)
    {
        long Worth(int edge) => problem.Values[agent][formulation.KindOf[edge]];
        List<int> counted = [.. support[..supportSize].Where(edge => Worth(edge) > 0)];
        if (counted.Count > sight)
        {
            counted = [.. counted.OrderByDescending(edge => Worth(edge) * values[edge]).Take(sight)];
        }

        int least = -1;
        double mass = 0;
        double relief = 0;
        foreach (int edge in counted)
        {
            mass += Math.Min(Worth(edge), threshold) * values[edge];
            if (problem.Fairness == FairnessProperty.Efx && (threshold - Worth(edge)) * values[edge] > relief)
            {
                (least, relief) = (edge, (threshold - Worth(edge)) * values[edge]);
            }
        }

        double theirs = mass + relief - (problem.Fairness == FairnessProperty.EnvyFree ? 0 : threshold);
        double size = (theirs * formulation.UnitSize[agent] * problem.Weight[agent] / problem.Weight[holder]) - values[formulation.Utility(agent)];
        if (size > worst[agent].Size + Present)
        {
            worst[agent] = new(size, holder, threshold, relaxation.EnvyCuts.Build(agent, holder, threshold, sight == int.MaxValue ? null : counted, least));
        }
    }

    private readonly record struct Breach(double Size, int Other, long Threshold, Row? Cut);
}
