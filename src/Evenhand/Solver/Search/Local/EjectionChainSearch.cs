using Evenhand.Common;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Goals;
using static Evenhand.Solver.Control.Tuning.Chains;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Repairs an unfair solution of high welfare, one violation at a time, by chains of changes that cost little or nothing.
/// A violation that stays grows in weight until it is worth welfare to remove. This is most of the job on sparse bids.
/// </summary>
internal sealed class EjectionChainSearch
{
    private readonly SparseModel model;
    private readonly MutableSolution current;
    private readonly EnvyScanner scanner;
    private readonly EjectionChainFinder finder;
    private readonly double[] rate;
    private readonly double smallestWorth;
    private readonly double mostWeight;
    private readonly FlowDuals prices;
    private readonly PenaltySlack slack;
    private readonly double[] weight;
    private readonly List<int> envious = [];
    private readonly bool[] listed;
    private readonly List<int> touched = [];
    private readonly List<(int Agent, int Type, int Change)> departures = [];
    private SplitMix64 random;
    private double envy;
    private double lost;
    private double leastLost = double.PositiveInfinity;

    public EjectionChainSearch(SparseModel model, Solution start, FlowDuals prices, double[] rate, ulong seed)
    {
        this.model = model;
        this.rate = rate;
        this.prices = prices;
        slack = new(model, start);
        current = new(model, start);
        scanner = new(current);
        random = new(seed);
        smallestWorth = SmallestWorth();
        double costliestStep = Math.Max(prices.PerChange, prices.PerLoadSquare.Max() * ((2.0 * model.MaxLoad.Max()) + 1));
        mostWeight = Math.Max(smallestWorth * MostWeightInWorths, costliestStep * MostWeightInSteps);
        finder = new(current, prices, rate, smallestWorth, random.Next());
        weight = new double[model.Agents];
        listed = new bool[model.Agents];
        Array.Fill(weight, LeastWeight);
        for (int agent = 0; agent < model.Agents; agent++)
        {
            scanner.FindEnvyOf(agent);
        }

        envy = scanner.Found.Sum(violation => violation.Size);
        ListFound();
        (LeastEnvy, LeastEnvious) = (envy, start);
    }

    /// <summary>The solution with the least forbidden envy that the repair has passed through.</summary>
    public Solution LeastEnvious { get; private set; }

    public double LeastEnvy { get; private set; }

    public long Work => scanner.Work + finder.Work;

    private double LeastWeight => smallestWorth * LeastWeightInWorths;

    /// <summary>From now on hardly any loss of welfare is too much for less envy.</summary>
    public void PutFairnessFirst() => Array.Fill(weight, mostWeight / 10);

    public void Run(Incumbent incumbent, long budget, Deadline deadline)
    {
        for (long end = Work + budget; Work < end && !deadline.HasPassed;)
        {
            if (NextViolation() is { } violation)
            {
                Address(violation);
                if (incumbent.Best is null && envy < LeastEnvy * 0.99)
                {
                    (LeastEnvy, LeastEnvious) = (envy, current.ToSolution());
                    scanner.Work += 50L * model.Agents;
                }

                continue;
            }

            if (lost < leastLost - (smallestWorth * Tolerances.Improvement))
            {
                leastLost = lost;
                scanner.Work += 2_000L * model.Agents;
                if (incumbent.Offer(current.ToSolution()) && incumbent.IsUnbeatable)
                {
                    return;
                }
            }

            Regain();
        }
    }

    private double SmallestWorth()
    {
        // With many different values the smallest says little, so it is kept near the largest.
        (double smallest, double largest) = (double.MaxValue, double.Epsilon);
        for (int agent = 0; agent < model.Agents; agent++)
        {
            foreach (int type in model.TypesOf[agent])
            {
                double worth = rate[agent] * Math.Abs(model.Values[agent][type]);
                smallest = Math.Min(smallest, worth);
                largest = Math.Max(largest, worth);
            }
        }

        return largest > double.Epsilon ? Math.Clamp(smallest, largest / WidestRangeOfWorths, largest) : 1;
    }

    private ForbiddenEnvy? NextViolation()
    {
        while (envious.Count > 0)
        {
            int place = random.Below(envious.Count);
            scanner.Found.Clear();
            scanner.FindEnvyOf(envious[place]);
            if (scanner.Found.Count > 0)
            {
                return scanner.Found[random.Below(scanner.Found.Count)];
            }

            listed[envious[place]] = false;
            envious[place] = envious[^1];
            envious.RemoveAt(envious.Count - 1);
        }

        return null;
    }

    /// <summary>Tries to give her a good or to take one from the other; or to take a chore from her or to give the other one.</summary>
    private void Address(ForbiddenEnvy violation)
    {
        (int agent, int other, _) = violation;
        double stake = weight[agent] * scanner.Found.Sum(Burden);
        bool movesHer = random.Below(2) == 0 || other == agent;
        int sign = model.Incidence.HasChores[agent] && random.Below(2) == 0 ? -1 : 1;
        (int mover, int change) = movesHer ? (agent, sign) : (other, -sign);
        int[] types = change > 0 ? model.TypesOf[agent] : Array.ConvertAll(current.Bundle(mover).ToArray(), holding => holding.Type);
        if (!TryChange(mover, CheapOf(types, agent, sign, mover, change), change, stake))
        {
            weight[agent] = Math.Min(weight[agent] * GrowthOfAWeight, mostWeight);
        }
    }

    /// <summary>The cheapest to move of a few types drawn from those that the envier values with this sign, or -1.</summary>
    private int CheapOf(int[] types, int envier, int sign, int mover, int change)
    {
        (int best, double least) = (-1, double.MaxValue);
        for (int draws = 1 + random.Below(4); draws > 0 && types.Length > 0; draws--)
        {
            int type = types[random.Below(types.Length)];
            long relief = sign * model.Values[envier][type];
            double loss = change * finder.Loss(mover, type) / relief;
            if (relief > 0 && loss < least && (change < 0 ? current.Spare(mover, type) : current.Room(mover, type)) > 0)
            {
                (best, least) = (type, loss);
            }
        }

        scanner.Work += types.Length;
        return best;
    }

    /// <summary>
    /// With no violation left, tries to take back a change that cost welfare, and lets the weights sink so that one day it can.
    /// </summary>
    private void Regain()
    {
        int anyone = random.Below(model.Agents);
        weight[anyone] = Math.Max(LeastWeight, weight[anyone] * DecayOfAWeight);
        scanner.Work += 100;
        if (departures.Count == 0)
        {
            return;
        }

        int place = random.Below(departures.Count);
        (int agent, int type, int change) = departures[place];
        if ((change > 0 ? current.Spare(agent, type) : current.Room(agent, type)) == 0)
        {
            departures[place] = departures[^1];
            departures.RemoveAt(departures.Count - 1);
            return;
        }

        TryChange(agent, type, -change, 0);
    }

    private static double Burden(ForbiddenEnvy violation) => 0.5 + violation.Size;

    private bool TryChange(int agent, int type, int change, double stake)
    {
        scanner.Work += 100;
        if (type < 0 || !finder.TryFind(agent, type, change, stake - Math.Max(0, change * finder.Loss(agent, type))))
        {
            return false;
        }

        touched.Clear();
        double gain = 0;
        foreach ((int mover, int moved, int amount) in finder.Chain)
        {
            gain += amount * finder.Worth(mover, moved);
            if (!touched.Contains(mover))
            {
                touched.Add(mover);
            }
        }

        (double burdenBefore, double envyBefore) = Measure();
        gain -= Apply(1);
        double negligible = smallestWorth * Tolerances.Unchanged;
        if (slack.IsKept && current.Rows.Broken == 0 && finder.Chain.TrueForAll(step => current.MeetsDemand(step.Type))
            && Measure() is var (burden, envyAfter) && gain + burdenBefore - burden >= -negligible)
        {
            envy += envyAfter - envyBefore;
            lost -= gain;
            ListFound();
            if (gain < -negligible)
            {
                departures.AddRange(finder.Chain);
            }

            return burden < burdenBefore;
        }

        Apply(-1);
        return false;
    }

    private (double Burden, double Envy) Measure()
    {
        scanner.FindAround(touched);
        (double burden, double size) = (0, 0);
        foreach (ForbiddenEnvy violation in scanner.Found)
        {
            (burden, size) = (burden + (weight[violation.Agent] * Burden(violation)), size + violation.Size);
        }

        return (burden, size);
    }

    /// <summary>
    /// Makes the chain (+1) or undoes it (-1), and returns what the wishes and, by the flow's prices, the new loads cost.
    /// </summary>
    private double Apply(int sign)
    {
        double cost = -current.Rows.Penalty(rate.AsSpan(model.Agents));
        foreach ((int agent, int type, int change) in finder.Chain)
        {
            cost += prices.OfLoad(agent, current.Load[agent], sign * change);
            slack.Spend(agent, current.Load[agent], type, sign * change);
            current.Add(agent, type, sign * change);
        }

        return cost + current.Rows.Penalty(rate.AsSpan(model.Agents));
    }

    private void ListFound()
    {
        foreach ((int agent, _, _) in scanner.Found)
        {
            if (!listed[agent])
            {
                listed[agent] = true;
                envious.Add(agent);
            }
        }
    }
}
