using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Goals;

/// <summary>The sum of the utilities less the cost of the wishes missed, optionally with a least utility for each agent.</summary>
internal sealed class WelfareGoal : Goal
{
    // With units no finer than this, welfare gets a whole-number column.
    private const int CoarseSteps = 1024;

    private readonly SparseModel model;
    private readonly long[]? floors;

    // A power of two that brings the most valuable item to about 1, where the simplex's tolerances expect it.
    private readonly double shrink;

    public WelfareGoal(SparseModel model, CommonScale scale, BigInteger ceiling, long[]? floors = null)
    {
        this.model = model;
        Ceiling = ceiling;
        this.floors = floors;
        Scale = scale;
        shrink = Formulation.Shrink(model, scale);
    }

    public CommonScale Scale { get; }

    /// <summary>The common units of welfare at which to stop.</summary>
    public BigInteger Ceiling { get; }

    /// <summary>The common units of welfare below which a solution is of no interest.</summary>
    public BigInteger? Least { get; init; }

    public override double[] WishRates => Scale.Rate[model.Agents..];

    public override double FirstCutoff => Least is { } least ? Linear(Scale.JustBelow(least)) : double.NegativeInfinity;

    /// <summary>The common units of welfare that a solution must reach to replace the best; null if any would.</summary>
    public BigInteger? Target(long[]? best) => best is null ? Least : Scale.Sum(best) + 1;

    public override bool IsReachedBy(long[] utility) => StopsAtFirst || Scale.Sum(utility) >= Ceiling;

    public override long[] Score(Solution solution) => model.Score(solution);

    public override Func<int, long, double> Terms(long[] utility, double variation)
    {
        double[] rate = Scale.Rate;
        return (agent, units) => rate[agent] * units;
    }

    public override int Compare(long[] first, long[] second) => Scale.Sum(first).CompareTo(Scale.Sum(second));

    public override bool Admits(long[] utility)
    {
        for (int agent = 0; agent < floors?.Length; agent++)
        {
            if (utility[agent] < floors[agent])
            {
                return false;
            }
        }

        return Least is null || Scale.Sum(utility) >= Least;
    }

    public override long[] Floors(long[]? best) => floors ?? [];

    public override void Formulate(Formulation formulation)
    {
        for (int agent = 0; agent < formulation.Model.Agents; agent++)
        {
            formulation.Columns.Gain[formulation.Utility(agent)] = Scale.Rate[agent] * shrink / formulation.UnitSize[agent];
        }

        formulation.ModelRows.ChargeWishes(Array.ConvertAll(WishRates, Linear));

        // That welfare is a whole number of common units is then something to cut and branch on.
        int[] agents = Arithmetic.Indexes(formulation.Model.Agents);
        bool IsCoarse(int agent) => Scale.CommonUnits[agent] < CoarseSteps && formulation.UnitSize[agent] >= 1.0 / CoarseSteps;
        if (formulation.Model.HasLargeCounts && Array.TrueForAll(agents, IsCoarse))
        {
            double[] factors = Array.ConvertAll(agents, agent => (double)Scale.CommonUnits[agent] / formulation.UnitSize[agent]);
            double Total(List<double> bounds) => agents.Sum(agent => factors[agent] * bounds[formulation.Utility(agent)]);
            int total = formulation.Columns.Add(Total(formulation.Columns.Lower), Total(formulation.Columns.Upper), step: 1);
            formulation.Rows.Add(formulation.Scattered([total, .. Array.ConvertAll(agents, formulation.Utility)], [-1, .. factors], 0, 0));
        }
    }

    public override double Cutoff(long[] best) => Linear(Scale.JustBelow(Scale.Sum(best) + 1));

    /// <summary>Welfare on the approximate scale, as a value of the linear objective.</summary>
    public double Linear(double welfare) => welfare * shrink;

    /// <summary>The most common units of welfare, given what is reached and a bound on the linear objective of anything better.</summary>
    public BigInteger AtMost(BigInteger? reached, double bound)
    {
        BigInteger ofBetter = double.IsFinite(bound) ? BigInteger.Min(Ceiling, Scale.WholeCommonUnits(bound / shrink)) : Ceiling;
        return reached is not { } welfare ? ofBetter : bound == double.NegativeInfinity ? welfare : BigInteger.Max(welfare, ofBetter);
    }
}
