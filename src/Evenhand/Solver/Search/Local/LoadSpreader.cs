using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.Chains;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Evens out loads at no cost, by passing copies along chains from a heavy load to one lighter by two or more.
/// No step adds a forbidden envy. Its effort is limited by counting, so that without a deadline its result repeats.
/// </summary>
internal sealed class LoadSpreader
{
    private readonly SparseModel model;
    private readonly CommonScale? scale;
    private readonly Deadline deadline;
    private readonly bool[] deadEnd;
    private readonly MutableSolution current;
    private readonly EnvyScanner scanner;
    private readonly int[] visitedIn;
    private readonly (int Giver, int Type)[] arrival;
    private readonly List<int> pair = [];
    private readonly HashSet<(int Giver, int Taker, int Type)> refused = [];
    private readonly List<int> givers = [];
    private readonly long[] missed;
    private int visit;

    private LoadSpreader(SparseModel model, Solution solution, CommonScale? scale, Deadline deadline)
    {
        this.deadline = deadline;
        this.model = model;
        this.scale = scale;
        current = new(model, solution);
        missed = [.. current.Rows.Missed];
        scanner = new(current);
        visitedIn = new int[model.Agents];
        deadEnd = new bool[model.Agents];
        arrival = new (int, int)[model.Agents];
    }

    private bool KeepsRows => current.Rows.Broken == 0 && current.Rows.Missed.AsSpan().SequenceEqual(missed);

    private bool MayGoOn => scanner.Work < MostWork && !deadline.HasPassed;

    /// <summary>
    /// Moves the copies that are worth nothing to their holder, or drops them if nothing has to go out.
    /// Given the <paramref name="scale"/> of welfare, it also moves those worth the same to the taker.
    /// </summary>
    public static Solution Spread(SparseModel model, Solution solution, CommonScale? scale, Deadline deadline)
    {
        var spreader = new LoadSpreader(model, solution, scale, deadline);
        bool maySweep = model.Penalties.Length == 0 && model.Previous is null;
        do
        {
            // A sweep can give someone a copy that she values, in place of one that she held only for her minimum load.
            spreader.DropWorthless();
            spreader.refused.Clear();
        }
        while (maySweep && spreader.Sweep());

        // The scanner knows nothing of money, and a sharing that was fair may no longer be.
        Solution spread = spreader.current.ToSolution();
        return model.Money is null || FeasibilityChecker.IsFair(model, spread) ? spread : solution;
    }

    /// <summary>Only drops the worthless copies, from a solution that need not be fair.</summary>
    public static Solution DropWorthless(SparseModel model, Solution solution, Deadline deadline)
    {
        var spreader = new LoadSpreader(model.WithoutEnvy(), solution, null, deadline);
        spreader.DropWorthless();
        return spreader.current.ToSolution();
    }

    /// <summary>Where nothing has to go out, drops the copies that their holder neither values nor needs.</summary>
    private void DropWorthless()
    {
        for (int agent = 0; agent < model.Agents && model.Required == 0; agent++)
        {
            foreach ((int type, int count) in current.Bundle(agent).ToArray())
            {
                int aboveDemand = model.Supply[type] - current.Left[type] - (model.Demand?[type] ?? 0);
                int spare = Math.Min(Math.Min(count, aboveDemand), current.Load[agent] - model.MinLoad[agent]);
                if (spare > 0 && model.Values[agent][type] == 0 && model.Pinned(agent, type) == 0 && !model.HeldBefore(agent, type))
                {
                    DropUnlessNeeded(agent, type, spare);
                }
            }
        }
    }

    /// <summary>A row may need the copy, or it may be a burden in another's eyes and so keep her from envy.</summary>
    private void DropUnlessNeeded(int agent, int type, int count)
    {
        current.Add(agent, type, -count);
        scanner.Found.Clear();
        if (model.HasNegatives)
        {
            scanner.FindAround([agent]);
        }

        if (scanner.Found.Count > 0 || !KeepsRows)
        {
            current.Add(agent, type, count);
        }
    }

    private bool Sweep()
    {
        int[] order = Arithmetic.Indexes(model.Agents);
        long[] lightestFirst = Array.ConvertAll(order, agent => ((long)current.Load[agent] << 32) + agent);
        Array.Sort(lightestFirst, order);
        bool moved = false;
        Array.Clear(deadEnd);
        scanner.Work += 100L * order.Length;

        // The first in the order who has not been given anything in this sweep. Those before her wait for the next.
        int unserved = 0;
        int LightestLoad()
        {
            while (unserved + 1 < order.Length && current.Load[order[unserved]] > lightestFirst[unserved] >> 32)
            {
                unserved++;
            }

            return Math.Min(current.Load[order[unserved]], current.Load[order[0]]);
        }

        for (int rank = order.Length - 1; rank > 0 && MayGoOn; rank--)
        {
            int heavy = order[rank];
            bool CanSpare() => current.Load[heavy] >= LightestLoad() + 2 && current.Load[heavy] > model.MinLoad[heavy];
            while (CanSpare() && FindLighter(heavy, order) is >= 0 and int light)
            {
                moved |= PassAlong(heavy, light);
            }
        }

        return moved;
    }

    private int FindLighter(int heavy, int[] lightestFirst)
    {
        givers.Clear();
        givers.Add(heavy);
        visitedIn[heavy] = ++visit;
        for (int next = 0; next < givers.Count && MayGoOn; next++)
        {
            // A light taker is looked for first, since that is cheap; only then those who would have to pass something on.
            if (Reach(givers[next], current.Load[heavy] - 2, lightestFirst) is >= 0 and int light)
            {
                return light;
            }

            Reach(givers[next], null, lightestFirst);
        }

        // Whoever a failed search reached is no use to the lighter loads after it either, in this sweep.
        givers.ForEach(giver => deadEnd[giver] = true);
        return -1;
    }

    /// <summary>Returns a taker with room and at most this load, or -1. Given no load, it queues every taker as a giver.</summary>
    private int Reach(int giver, int? mostLoad, int[] lightestFirst)
    {
        foreach ((int type, _) in current.Bundle(giver))
        {
            int[] takers = model.Values[giver][type] == 0 ? lightestFirst : scale is null ? [] : model.AgentsOf[type];
            scanner.Work += 20;
            foreach (int taker in takers)
            {
                scanner.Work += 2;
                bool suits = mostLoad is null || (current.Load[taker] <= mostLoad && current.Load[taker] < model.MaxLoad[taker]);
                if (suits && visitedIn[taker] != visit && !deadEnd[taker] && CanPass(giver, taker, type))
                {
                    (visitedIn[taker], arrival[taker]) = (visit, (giver, type));
                    if (mostLoad is not null)
                    {
                        return taker;
                    }

                    givers.Add(taker);
                }
            }
        }

        return -1;
    }

    private bool CanPass(int giver, int taker, int type)
    {
        (long given, long taken) = (model.Values[giver][type], model.Values[taker][type]);
        bool sameWorth = given == 0 ? taken == 0
            : scale is not null && scale.CommonUnits[giver] * given == scale.CommonUnits[taker] * taken;
        scanner.Work += 60;
        bool mayMove = sameWorth && model.Pinned(giver, type) == 0 && current.Room(taker, type) > 0 && current.RowsAllow(taker, type);
        return mayMove && !refused.Contains((giver, taker, type));
    }

    /// <summary>Moves as many copies along the chain as stay fair. If not even one does, a link is struck off.</summary>
    private bool PassAlong(int heavy, int light)
    {
        int withinLoads = Math.Min(model.MaxLoad[light] - current.Load[light], current.Load[heavy] - model.MinLoad[heavy]);
        int amount = Math.Min((current.Load[heavy] - current.Load[light]) / 2, withinLoads);
        pair.Clear();
        pair.Add(heavy);
        for (int taker = light; taker != heavy; taker = arrival[taker].Giver)
        {
            (int giver, int type) = arrival[taker];
            amount = Math.Min(amount, Math.Min(current.Count(giver, type), current.Room(taker, type)));
            pair.Add(taker);
        }

        for (; amount > 0; amount /= 2)
        {
            Shift(heavy, light, amount);
            scanner.FindAround(pair);
            if (scanner.Found.Count == 0 && KeepsRows)
            {
                return true;
            }

            Shift(heavy, light, -amount);
        }

        (int agent, int other, _) = scanner.Found is [var first, ..] ? first : new(heavy, heavy, 0);
        int blamed = other != heavy && pair.Contains(other) ? other : agent != heavy && pair.Contains(agent) ? agent : pair[^1];
        refused.Add((arrival[blamed].Giver, blamed, arrival[blamed].Type));
        return false;
    }

    private void Shift(int heavy, int light, int amount)
    {
        for (int taker = light; taker != heavy; taker = arrival[taker].Giver)
        {
            current.Add(arrival[taker].Giver, arrival[taker].Type, -amount);
            current.Add(taker, arrival[taker].Type, amount);
            scanner.Work += current.Bundle(taker).Length + 50;
        }
    }
}
