namespace Evenhand.Optimization;

/// <summary>
/// Evens out loads at no cost, by passing copies along chains from a heavy load to one lighter by two or more.
/// No step adds a forbidden envy. Its effort is counted, not timed, so that its result repeats.
/// </summary>
internal sealed class LoadSpreader
{
    private const long MostWork = 150_000_000;

    private readonly Problem problem;
    private readonly CommonScale? scale;
    private readonly Ledger ledger;
    private readonly EnvyMeter meter;
    private readonly int[] visitedIn;
    private readonly (int Giver, int Kind)[] arrival;
    private readonly List<int> pair = [];
    private readonly HashSet<(int Giver, int Taker, int Kind)> refused = [];
    private int visit;

    private LoadSpreader(Problem problem, Plan plan, CommonScale? scale)
    {
        this.problem = problem;
        this.scale = scale;
        ledger = new(problem, plan);
        meter = new(ledger);
        visitedIn = new int[problem.Agents];
        arrival = new (int, int)[problem.Agents];
    }

    /// <summary>
    /// Moves the copies that are worth nothing to their holder, or drops them if nothing has to go out.
    /// Given the <paramref name="scale"/> of welfare, it also moves those worth the same to the taker.
    /// </summary>
    public static Plan Spread(Problem problem, Plan plan, CommonScale? scale)
    {
        var spreader = new LoadSpreader(problem, plan, scale);
        if (problem.Required == 0)
        {
            spreader.DropWorthless();
        }

        while (spreader.Sweep())
        {
            spreader.refused.Clear();
        }

        return spreader.ledger.ToPlan();
    }

    private void DropWorthless()
    {
        for (int agent = 0; agent < problem.Agents; agent++)
        {
            foreach ((int kind, int count) in ledger.Bundle(agent).ToArray())
            {
                int spare = Math.Min(count, ledger.Load[agent] - problem.MinLoad[agent]);
                if (spare > 0 && problem.Values[agent][kind] == 0)
                {
                    ledger.Add(agent, kind, -spare);
                }
            }
        }
    }

    private bool Sweep()
    {
        int[] order = Arithmetic.Indexes(problem.Agents);
        long[] lightestFirst = Array.ConvertAll(order, agent => ((long)ledger.Load[agent] << 32) + agent);
        Array.Sort(lightestFirst, order);
        bool moved = false;
        visit++;
        for (int rank = order.Length - 1; rank > 0 && meter.Work < MostWork; rank--)
        {
            // Whoever a failed search visited is no use to the lighter loads after it either, so the marks stay until one succeeds.
            int heavy = order[rank];
            while (ledger.Load[heavy] >= ledger.Load[order[0]] + 2 && ledger.Load[heavy] > problem.MinLoad[heavy]
                && meter.Work < MostWork && FindLighter(heavy, order) is >= 0 and int light)
            {
                moved |= PassAlong(heavy, light);
                visit++;
            }
        }

        return moved;
    }

    private int FindLighter(int heavy, int[] lightestFirst)
    {
        Queue<int> givers = new([heavy]);
        visitedIn[heavy] = visit;
        while (givers.TryDequeue(out int giver) && meter.Work < MostWork)
        {
            foreach ((int kind, _) in ledger.Bundle(giver))
            {
                int light = -1;
                foreach (int taker in problem.Values[giver][kind] == 0 ? lightestFirst : scale is null ? [] : problem.Interest.Fans[kind])
                {
                    meter.Work += 3;
                    if (visitedIn[taker] == visit || !CanPass(giver, taker, kind))
                    {
                        continue;
                    }

                    (visitedIn[taker], arrival[taker]) = (visit, (giver, kind));
                    givers.Enqueue(taker);
                    if (ledger.Load[taker] < Math.Min(light < 0 ? ledger.Load[heavy] - 1 : ledger.Load[light], problem.MaxLoad[taker]))
                    {
                        light = taker;
                        if (problem.Values[giver][kind] == 0)
                        {
                            break;
                        }
                    }
                }

                if (light >= 0)
                {
                    return light;
                }
            }
        }

        return -1;
    }

    private bool CanPass(int giver, int taker, int kind)
    {
        (long given, long taken) = (problem.Values[giver][kind], problem.Values[taker][kind]);
        bool sameWorth = given == 0 ? taken == 0 : scale is not null && scale.Grains[giver] * given == scale.Grains[taker] * taken;
        meter.Work += 10;
        return sameWorth && ledger.Room(taker, kind) > 0 && ledger.GroupRoom(taker, kind) > 0 && !refused.Contains((giver, taker, kind));
    }

    /// <summary>Moves as many copies along the chain as stay fair. If not even one does, a link is struck off.</summary>
    private bool PassAlong(int heavy, int light)
    {
        int amount = Math.Min((ledger.Load[heavy] - ledger.Load[light]) / 2, Math.Min(problem.MaxLoad[light] - ledger.Load[light], ledger.Load[heavy] - problem.MinLoad[heavy]));
        pair.Clear();
        pair.Add(heavy);
        for (int taker = light; taker != heavy; taker = arrival[taker].Giver)
        {
            (int giver, int kind) = arrival[taker];
            amount = Math.Min(Math.Min(amount, ledger.Count(giver, kind)), Math.Min(ledger.Room(taker, kind), ledger.GroupRoom(taker, kind)));
            pair.Add(taker);
        }

        for (; amount > 0; amount /= 2)
        {
            Shift(heavy, light, amount);
            meter.FindAround(pair);
            if (meter.Found.Count == 0)
            {
                return true;
            }

            Shift(heavy, light, -amount);
        }

        (int agent, int other, _) = meter.Found[0];
        int blamed = other != heavy && pair.Contains(other) ? other : agent != heavy && pair.Contains(agent) ? agent : pair[^1];
        refused.Add((arrival[blamed].Giver, blamed, arrival[blamed].Kind));
        return false;
    }

    private void Shift(int heavy, int light, int amount)
    {
        for (int taker = light; taker != heavy; taker = arrival[taker].Giver)
        {
            ledger.Add(arrival[taker].Giver, arrival[taker].Kind, -amount);
            ledger.Add(taker, arrival[taker].Kind, amount);
            meter.Work += ledger.Bundle(taker).Length + 50;
        }
    }
}
