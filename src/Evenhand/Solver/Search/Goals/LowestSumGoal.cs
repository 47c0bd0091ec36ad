using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Goals;

/// <summary>
/// The sum of the k lowest scaled utilities, each with its head start, given what the sums of fewer are already known to reach.
/// Raising it for k = 1, 2, … gives the leximin order (Ogryczak and Śliwiński's cumulated outcomes).
/// </summary>
internal sealed class LowestSumGoal : Goal
{
    private const double WeightOfTheRest = 1e-6;
    private const double Steepest = 30;

    private readonly SparseModel model;
    private readonly CommonScale scale;
    private readonly int[] agents;
    private readonly BigInteger[] settled;
    private readonly BigInteger[] starts;
    private readonly double[] roughStarts;
    private readonly double shrink;
    private readonly double[] settledSums;
    private int sumColumn;

    /// <summary>
    /// Counts only <paramref name="agents"/>. <paramref name="settled"/> holds, in common units, the sums of the 1, 2, …, k − 1 lowest.
    /// </summary>
    public LowestSumGoal(SparseModel model, CommonScale scale, int[] agents, BigInteger[] settled)
    {
        starts = Array.ConvertAll(Arithmetic.Indexes(model.Agents), agent => (StartOf(model.Instance, agent) / scale.CommonUnit).Numerator);
        roughStarts = Array.ConvertAll(starts, scale.Approximate);
        this.model = model;
        this.scale = scale;
        this.agents = agents;
        this.settled = settled;
        shrink = Formulation.Shrink(model, scale);
        settledSums = Array.ConvertAll(settled, AtMost);
    }

    /// <summary>An agent's head start over her entitlement. The scale must have it in whole common units.</summary>
    public static Rational StartOf(Instance instance, int agent) =>
        instance.Constraints.HeadStart(agent) / instance.Constraints.Entitlement(agent);

    public BigInteger Level(int agent, long units) => (scale.CommonUnits[agent] * units) + starts[agent];

    /// <summary>The sums of the 1, 2, …, k lowest, in common units.</summary>
    public BigInteger[] Sums(long[] utility)
    {
        BigInteger[] sums = Levels(utility);
        for (int count = 1; count <= settled.Length; count++)
        {
            sums[count] += sums[count - 1];
        }

        return sums[..(settled.Length + 1)];
    }

    /// <summary>What a bound on the linear objective is worth, to show progress; null if it is not finite.</summary>
    public double? RoughWorth(double bound) => double.IsFinite(bound) ? scale.Worth(CommonUnits(bound)).ToDouble() : null;

    /// <summary>
    /// The most that the sum can be worth, given the common units reached and a search's bound on better solutions; null if it has none.
    /// </summary>
    public Rational? WorthAtMost(BigInteger reached, double bound) =>
        bound == double.PositiveInfinity ? null
        : scale.Worth(double.IsFinite(bound) ? BigInteger.Max(reached, CommonUnits(bound)) : reached);

    /// <summary>A soft minimum, of a steepness that varies from run to run.</summary>
    public override Func<int, long, double> Terms(long[] utility, double variation)
    {
        double level = agents.Select(agent => RoughLevel(agent, utility[agent])).Order().ElementAt(settled.Length);
        double span = Math.Max(Math.Abs(level), 0.1 / shrink);
        double steepness = 3 * Math.Pow(8, variation);
        return (agent, units) => -Math.Exp(Math.Min(Steepest, (level - RoughLevel(agent, units)) * steepness / span)) / steepness;
    }

    public override double Merit(long[] utility, double sumOfTerms)
    {
        double lowest = double.MaxValue;
        foreach (int agent in agents)
        {
            lowest = double.MinNative(lowest, RoughLevel(agent, utility[agent]));
        }

        return (lowest * shrink) + (WeightOfTheRest * sumOfTerms);
    }

    public override int Compare(long[] first, long[] second) => Sums(first)[^1].CompareTo(Sums(second)[^1]);

    public override bool WinsTie(long[] first, long[] second) => Levels(first).AsSpan().SequenceCompareTo(Levels(second)) > 0;

    public override bool Admits(long[] utility) => Sums(utility).Zip(settled).All(sums => sums.First >= sums.Second);

    public override long[] Floors(long[]? best) =>
        settled.Length > 0 ? UtilitiesReaching(settled[0]) : best is null ? [] : UtilitiesReaching(Sums(best)[0] + 1);

    /// <summary>The utility that each agent needs to reach this many common units.</summary>
    public long[] UtilitiesReaching(BigInteger lowest)
    {
        long[] floors = new long[model.Agents];
        Array.Fill(floors, long.MinValue);
        foreach (int agent in agents)
        {
            BigInteger commonUnits = scale.CommonUnits[agent];
            floors[agent] = commonUnits.IsZero
                ? (lowest - starts[agent]).Sign
                : long.CreateSaturating(new Rational(lowest - starts[agent], commonUnits).Ceiling());
        }

        return floors;
    }

    public override void Formulate(Formulation formulation)
    {
        double SumOfLowest(List<double> bounds, int side) => agents
            .Select(agent => Outward(Factor(formulation, agent) * bounds[formulation.Utility(agent)], side) + Start(agent, side))
            .Order()
            .Take(settled.Length + 1)
            .Sum(level => Outward(level, side));
        Columns columns = formulation.Columns;
        sumColumn = columns.Add(SumOfLowest(columns.Lower, -1), SumOfLowest(columns.Upper, 1), step: 0, gain: 1);
    }

    public override void Separate(Formulation formulation, double[] values, List<LinearRow> cuts)
    {
        int[] lowestFirst = [.. agents];
        double[] levels =
            Array.ConvertAll(agents, agent => (Factor(formulation, agent) * values[formulation.Utility(agent)]) + Start(agent, 0));
        Array.Sort(levels, lowestFirst);
        (double sum, double worstGap, int worstCount) = (0, Tolerances.BrokenRow, 0);
        for (int count = 1; count <= settled.Length; count++)
        {
            sum += levels[count - 1];
            if (settledSums[count - 1] - sum > worstGap)
            {
                (worstGap, worstCount) = (settledSums[count - 1] - sum, count);
            }
        }

        if (worstCount > 0)
        {
            cuts.Add(Cut(formulation, lowestFirst[..worstCount], 0, -settledSums[worstCount - 1]));
        }

        // With the k − 1 lowest settled, the k-th is the sum less theirs, and every agent after it has at least as much.
        double before = settled.Length == 0 ? 0 : settledSums[^1];
        int below = settled.Length;
        for (; below < levels.Length && before + levels[below] < values[sumColumn] - Tolerances.BrokenRow; below++)
        {
            if (settled.Length == 0)
            {
                cuts.Add(Cut(formulation, [lowestFirst[below]], 1, 0));
            }
        }

        if (settled.Length > 0)
        {
            int beyond = Math.Max(below - settled.Length, 1);
            cuts.Add(Cut(formulation, lowestFirst[..(settled.Length + beyond)], beyond, (beyond - 1) * Outward(before, 1)));
        }
    }

    public override double Cutoff(long[] best) => AtMost(Sums(best)[^1] + 1);

    private BigInteger CommonUnits(double bound) => scale.WholeCommonUnits(bound / shrink);

    private BigInteger[] Levels(long[] utility)
    {
        BigInteger[] levels = Array.ConvertAll(agents, agent => Level(agent, utility[agent]));
        Array.Sort(levels);
        return levels;
    }

    private double RoughLevel(int agent, long units) => (scale.Rate[agent] * units) + roughStarts[agent];

    private double Start(int agent, int side) => Outward(roughStarts[agent] * shrink, side);

    private double AtMost(BigInteger commonUnits) => scale.JustBelow(commonUnits) * shrink;

    private static double Outward(double sum, int side) => sum + (side * Math.Abs(sum) * Tolerances.SumOfLevels);

    private double Factor(Formulation formulation, int agent) => scale.Rate[agent] * shrink / formulation.UnitSize[agent];

    private LinearRow Cut(Formulation formulation, int[] group, double sumFactor, double upper) => formulation.Scattered(
        [sumColumn, .. Array.ConvertAll(group, formulation.Utility)],
        [sumFactor, .. Array.ConvertAll(group, agent => -Factor(formulation, agent))],
        double.NegativeInfinity,
        model.Envy.Starts is null ? upper : Outward(upper, 1) + group.Sum(agent => Start(agent, 1)));
}
