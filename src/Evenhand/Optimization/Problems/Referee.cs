namespace Evenhand.Optimization;

/// <summary>Decides, in integers, whether a plan solves a problem. No plan becomes the best so far without passing.</summary>
internal static class Referee
{
    public static bool Accepts(Problem problem, Plan plan) => KeepsConstraints(problem, plan) && IsFair(problem, plan);

    public static bool KeepsConstraints(Problem problem, Plan plan)
    {
        int[] left = [.. problem.Supply];
        int[] inGroup = new int[problem.Groups.Members.Count];
        for (int agent = 0; agent < problem.Agents; agent++)
        {
            int load = Holding.Total(plan.Bundles[agent]);
            if (load < problem.MinLoad[agent] || load > problem.MaxLoad[agent])
            {
                return false;
            }

            Array.Clear(inGroup);
            foreach ((int kind, int count) in plan.Bundles[agent])
            {
                if (count > problem.Limit(agent, kind) || (left[kind] -= count) < 0)
                {
                    return false;
                }

                foreach (int group in problem.Groups.Of(kind))
                {
                    if ((inGroup[group] += count) > problem.Groups.Limits[group])
                    {
                        return false;
                    }
                }
            }
        }

        return plan.Copies >= problem.Required;
    }

    public static bool IsFair(Problem problem, Plan plan)
    {
        if (problem.Fairness is null)
        {
            return true;
        }

        // Only a fan of something in a bundle can envy it.
        int[] lastJudged = Arithmetic.Filled(problem.Agents, -1);
        for (int other = 0; other < problem.Agents; other++)
        {
            lastJudged[other] = other;
            foreach ((int kind, _) in plan.Bundles[other])
            {
                foreach (int agent in problem.Interest.Fans[kind])
                {
                    if (lastJudged[agent] != other && Excess(problem, agent, plan.Utility[agent], other, Counted(problem, agent, plan.Bundles[other])) > 0)
                    {
                        return false;
                    }

                    lastJudged[agent] = other;
                }
            }
        }

        return true;
    }

    /// <summary>By how many of her units the agent falls short of what she counts of another's bundle. Its sign is exact.</summary>
    public static double Excess(Problem problem, int agent, long own, int other, long counted)
    {
        (long mine, long theirs) = (problem.Weight[agent], problem.Weight[other]);
        return mine == theirs ? counted - own : (double)(Math.BigMul(counted, mine) - Math.BigMul(own, theirs)) / theirs;
    }

    /// <summary>What the agent counts of a bundle, once the problem's property has set its item aside.</summary>
    public static long Counted(Problem problem, int agent, ReadOnlySpan<Holding> bundle)
    {
        long[] values = problem.Values[agent];
        (long sum, long highest, long lowest, int valued) = (0, 0, long.MaxValue, 0);
        foreach ((int kind, int count) in bundle)
        {
            long value = values[kind];
            if (value > 0)
            {
                (sum, highest, lowest, valued) = (sum + (value * count), Math.Max(highest, value), Math.Min(lowest, value), valued + count);
            }
        }

        if (valued > problem.Sight[agent])
        {
            return CountedOfLargeBundle(problem, agent, bundle);
        }

        return valued == 0 ? 0 : sum - problem.Fairness switch
        {
            FairnessProperty.Ef1 => highest,
            FairnessProperty.Efx => lowest,
            _ => 0,
        };
    }

    private static long CountedOfLargeBundle(Problem problem, int agent, ReadOnlySpan<Holding> bundle)
    {
        long[] values = problem.Values[agent];
        Holding[] ranked = [.. bundle];
        Array.Sort(ranked, (left, right) => values[right.Kind].CompareTo(values[left.Kind]));
        (long sum, int room, int skip) = (0, problem.Sight[agent], problem.Fairness == FairnessProperty.Ef1 ? 1 : 0);
        foreach ((int kind, int count) in ranked)
        {
            int taken = Math.Min(room, count - skip);
            (sum, room, skip) = (sum + (values[kind] * taken), room - taken, 0);
        }

        return sum;
    }
}
