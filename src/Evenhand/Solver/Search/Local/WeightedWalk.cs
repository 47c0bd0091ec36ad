using System.Runtime.CompilerServices;
using Evenhand.Common;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;

namespace Evenhand.Solver.Search.Local;

/// <summary>One run of <see cref="ConstraintWeightingSearch"/>. It cools, and ends with weights that all but only rise.</summary>
internal sealed class WeightedWalk
{
    // In what a typical copy adds to the goal: the first and the last temperature, and the weight of a constraint never broken.
    private const double Hot = 0.1;
    private const double Cold = 0.03;
    private const double LeastWeight = 0.2;

    // The weight of a broken constraint rises by this part after each batch of moves.
    private const float Rise = 0.03f;
    private const int BatchesInAStep = 8;
    private const int MovesForABreach = 30;

    // For this part of the walk it cools, and each constraint may be broken for this share of the time.
    private const double SoftPart = 0.8;
    private const double Soft = 0.01;

    private readonly SparseModel model;
    private readonly Goal goal;
    private readonly MutableSolution current;
    private readonly SoftConstraints constraints;
    private readonly SwapProposer proposer;
    private readonly PricedEnvy? envy;
    private readonly Func<int, long, double> term;
    private readonly double[] terms;
    private readonly double[] wishRates;
    private readonly double typical;
    private readonly long length;
    private SplitMix64 random;
    private long work;
    private double gained;
    private double bestMerit = double.NegativeInfinity;
    private bool isAtBest;
    private bool wasFeasible;
    private Solution? best;

    public WeightedWalk(SparseModel model, Goal goal, Solution? start, long length, ulong seed)
    {
        (this.model, this.goal, this.length, random) = (model, goal, length, new(seed));
        current = new(model, start);
        for (int agent = 0; agent < model.Agents; agent++)
        {
            foreach ((int type, _) in model.PinsOf(agent))
            {
                if (model.Pinned(agent, type) - current.Count(agent, type) is > 0 and int lacking)
                {
                    current.Add(agent, type, lacking);
                }
            }
        }

        int[] agents = Arithmetic.Indexes(model.Agents);
        long[] ofGoal = goal.Floors(null);
        long Floor(int agent) => Math.Max(model.Floors?[agent] ?? long.MinValue, ofGoal.Length > 0 ? ofGoal[agent] : long.MinValue);
        constraints = new(current, Array.ConvertAll(agents, Floor));
        proposer = new(current, constraints, random.Next());
        term = goal.Terms(current.Utility, random.Fraction());
        terms = Array.ConvertAll(agents, agent => term(agent, current.Utility[agent]));
        wishRates = [.. goal.WishRates, .. new double[model.Rows.WishCosts.Length]];
        typical = TypicalGain();
        envy = PricedEnvy.Fits(model) ? new(current, typical * LeastWeight) : null;
        work = -(200L * model.Agents) - (5L * model.Rows.Count) - (envy is null ? 0 : 4 * model.Pairs);
        Remember();
    }

    /// <summary>A run that has found nothing goes on for longer.</summary>
    public bool IsOver => work >= (wasFeasible ? length : (2 * length) + (20_000L * model.Agents));

    public Solution Current => current.ToSolution();

    /// <summary>The best that it has passed through since this was last asked.</summary>
    public Solution? TakeBest()
    {
        Solution? taken = isAtBest ? Current : best;
        (best, isAtBest) = (null, false);
        return taken;
    }

    /// <summary>Makes the moves of one temperature, and returns their effort.</summary>
    public long Advance()
    {
        long before = work;
        work = Math.Max(0, work);
        double progress = Math.Min(1, work / (SoftPart * length));
        double temperature = typical * Hot * Math.Pow(Cold / Hot, progress);

        // Once it has cooled, only the few constraints that are still broken matter, and their weights rise faster.
        int full = Math.Max(100, model.Agents);
        for (int moves = 0; moves < BatchesInAStep * full;)
        {
            int batch = progress < 1
                ? full
                : Math.Min(full, MovesForABreach * (2 + constraints.Weights.Broken + (envy?.IsFair == false ? 3 : 0)));
            Wander(batch, temperature);
            constraints.Weights.RaiseBroken(1 + Rise);
            work += (5 * constraints.Weights.Broken) + (envy?.Raise(1 + Rise) ?? 0);
            moves += batch;
        }

        // A weight settles where its constraint is broken for this part of the time.
        double share = progress < 1 ? Soft : 0.3 / (1 + constraints.Weights.Raised + (envy is null ? 0 : model.Agents));
        float fall = (float)Math.Pow(1 + Rise, -BatchesInAStep * Math.Min(share, Soft));
        constraints.Weights.LowerAll(fall);
        work += (3 * constraints.Weights.Raised) + (envy?.Lower(fall) ?? 0);
        return work - before;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private void Wander(int moves, double temperature)
    {
        double weight = typical * LeastWeight;
        work += (model.Pairs < 200_000 ? 110L : 250L) * moves;
        for (int envious = envy?.AnyoneEnvious(ref random) ?? -1; moves > 0; moves--)
        {
            Swap swap = proposer.Next(envious);
            if (swap.Given == swap.Taken)
            {
                continue;
            }

            (int agent, int given, int taken, int partner) = swap;
            double gain = GainOf(agent, given, taken) + GainOf(partner, taken, given)
                - (goal.Penalty is { } minimised ? constraints.Rise(minimised, swap) : 0);
            double margin = gain - (weight * constraints.CostBesideRows(swap)) + (envy?.Around(swap) ?? 0)
                + (temperature * CopyAssignment.Tolerance(random.Next()));

            // Only a swap that was aimed at a row is likely to win back there what it has lost here.
            if ((margin < 0 && !proposer.WasAimed) || !proposer.IsPossible(swap))
            {
                continue;
            }

            (double breaches, double penalty) = model.Rows.IsEmpty ? (0, 0) : constraints.CostOfRows(swap, wishRates);
            margin -= (weight * breaches) + penalty;
            work += model.Rows.IsEmpty ? 50 : 300;
            if (margin >= 0 && (envy is null || envy.After(swap, ref work) <= margin))
            {
                Make(swap, gain - penalty);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double GainOf(int agent, int given, int taken)
    {
        if (agent < 0)
        {
            return 0;
        }

        SparseRow values = model.Values[agent];
        return term(agent, current.Utility[agent] + (taken < 0 ? 0 : values[taken]) - (given < 0 ? 0 : values[given])) - terms[agent];
    }

    private void Make(in Swap swap, double gain)
    {
        if (isAtBest && gain <= 0)
        {
            best = TakeBest();
            work += 50L * model.Agents;
        }

        bool leavesTheBest = isAtBest;
        Apply(swap);
        gained += gain;
        isAtBest = false;
        Remember();

        // A step up that broke something is taken back for a moment, to keep the solution before it.
        if (leavesTheBest && !isAtBest)
        {
            Apply(swap with { Given = swap.Taken, Taken = swap.Given });
            best = Current;
            Apply(swap);
            work += 50L * model.Agents;
        }
    }

    private void Apply(in Swap swap)
    {
        constraints.Make(swap);
        work += (model.Rows.IsEmpty ? 400 : 900) + (envy?.Follow(swap) ?? 0);
        foreach (int agent in (ReadOnlySpan<int>)[swap.Agent, swap.Partner < 0 ? swap.Agent : swap.Partner])
        {
            terms[agent] = term(agent, current.Utility[agent]);
        }
    }

    private void Remember()
    {
        if (constraints.Weights.Broken == 0 && envy?.IsFair != false)
        {
            double merit = goal.Merit(current.Utility, gained);
            wasFeasible = true;
            (bestMerit, isAtBest) = merit > bestMerit + (typical * Tolerances.Unchanged) ? (merit, true) : (bestMerit, false);
        }
    }

    /// <summary>The median of what a few hundred valued copies would add, or 1 if they add nothing.</summary>
    private double TypicalGain()
    {
        List<double> gains = [];
        for (int draw = 0; draw < 200; draw++)
        {
            int agent = random.Below(model.Agents);
            gains.Add(model.TypesOf[agent] is [_, ..] types ? Math.Abs(GainOf(agent, -1, types[random.Below(types.Length)])) : 0);
        }

        gains.RemoveAll(gain => !double.IsNormal(gain));
        gains.Sort();
        return gains.Count == 0 ? 1 : gains[gains.Count / 2];
    }
}
