using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;
using static Evenhand.Solver.Control.Tuning.Nash;

namespace Evenhand.Solver.Search.Goals;

/// <summary>
/// The product of the positive utilities with their head starts, each to the power of its agent's entitlement, among solutions in which a
/// given number are
/// positive. The relaxation bounds each logarithm by planes; solutions themselves are compared by exact products.
/// </summary>
internal sealed class NashGoal : Goal
{
    // A bound above this is rounded up to a whole number, which reads better.
    private const int LargeProduct = 1_000_000;

    private readonly SparseModel model;
    private readonly PositiveCountGoal counting;
    private readonly int positives;
    private readonly bool everyonePositive;
    private readonly bool hasFewValues;
    private readonly double heaviest;
    private readonly double[] logUnit;

    // In each agent's units, her utility with her head start at the least utility where that is above 0.
    private readonly double[] smallest;

    // Each agent's columns: whether her utility is above 0, and its logarithm if it is.
    private int[] indicator = [];
    private int[] logarithm = [];

    public NashGoal(SparseModel model, int positives)
    {
        this.model = model;
        this.positives = positives;
        counting = new(model);
        smallest = Array.ConvertAll(Arithmetic.Indexes(model.Agents), agent =>
            (counting.Needed[agent] + (model.Instance.Constraints.HeadStart(agent) / model.Instance.Unit(agent)))
                .ToDouble() is > 0 and double units ? units : 1);
        everyonePositive = positives == counting.Count(model.Incidence.Magnitude);
        hasFewValues = everyonePositive && model.Envy.Starts is null && model.Largest.Max() <= FewValues;
        heaviest = model.Weight.Max();
        logUnit = Array.ConvertAll(Arithmetic.Indexes(model.Agents), agent => Log(model.Instance.Unit(agent)));
    }

    public Rational Product(long[] utility)
    {
        (BigInteger top, BigInteger bottom) = (1, 1);
        for (int agent = 0; agent < utility.Length; agent++)
        {
            Rational value = utility[agent] < counting.Needed[agent]
                ? 1
                : (model.Instance.Unit(agent) * utility[agent]) + model.Instance.Constraints.HeadStart(agent);
            top *= BigInteger.Pow(value.Numerator, (int)model.Weight[agent]);
            bottom *= BigInteger.Pow(value.Denominator, (int)model.Weight[agent]);
        }

        return new(top, bottom);
    }

    /// <summary>A product that a finite bound on the linear objective rules out exceeding.</summary>
    public Rational ProductAtMost(double bound)
    {
        double bits = (bound + (Tolerances.LogSlack * (1 + Math.Abs(bound)))) * heaviest / Math.Log(2);
        int whole = (int)Math.Floor(bits);
        Rational power = whole >= 0 ? new(BigInteger.One << whole, 1) : new(1, BigInteger.One << -whole);
        Rational product = Rational.FromDouble(Math.Pow(2, bits - whole)) * power;
        return product > LargeProduct ? new(product.Ceiling(), 1) : product;
    }

    /// <summary>The weighted geometric mean that a value of the linear objective stands for, roughly.</summary>
    public double Mean(double objective) => positives == 0 ? 0 : Math.Exp(objective * heaviest / (model.Weight.Average() * positives));

    /// <summary>The logarithm of the product, over the highest entitlement.</summary>
    public double Objective(long[] utility)
    {
        double sum = 0;
        for (int agent = 0; agent < utility.Length; agent++)
        {
            sum += utility[agent] < counting.Needed[agent] ? 0 : WeightedLog(agent, utility[agent]);
        }

        return sum;
    }

    public override Func<int, long, double> Terms(long[] utility, double variation) =>
        (agent, units) => units < counting.Needed[agent] ? LogOfNothing : WeightedLog(agent, units);

    public override int Compare(long[] first, long[] second)
    {
        int lead = counting.Count(first) - counting.Count(second);
        double gap = Objective(first) - Objective(second);
        return lead != 0 ? lead : Math.Abs(gap) > Tolerances.ClearGap ? Math.Sign(gap) : Product(first).CompareTo(Product(second));
    }

    public override bool Admits(long[] utility) => counting.Count(utility) >= positives;

    public override void Formulate(Formulation formulation)
    {
        Columns columns = formulation.Columns;
        (indicator, logarithm) = (new int[model.Agents], new int[model.Agents]);
        for (int agent = 0; agent < model.Agents; agent++)
        {
            double size = formulation.UnitSize[agent];
            double share = model.Weight[agent] / heaviest;
            long needed = counting.Needed[agent];
            double most = Math.Max(0, columns.Upper[formulation.Utility(agent)] - (needed * size)) + (smallest[agent] * size);
            bool positive = everyonePositive && model.Incidence.Magnitude[agent] >= needed;
            double gainOfPresence = share * (logUnit[agent] - Math.Log(size));
            indicator[agent] = positive
                ? columns.Add(1, 1, step: 0, gainOfPresence)
                : counting.AddIndicator(formulation, agent, gainOfPresence);
            logarithm[agent] =
                columns.Add(
                    Math.Min(0, Math.Log(size * smallest[agent])) - 1, Math.Max(0, Math.Log(most)) + Tolerances.LogSlack, step: 0, share);

            // Someone who starts below 0 can hold something and still not count, and then has no logarithm.
            if (needed > 1)
            {
                formulation.Rows.Add(formulation.Scattered(
                    [logarithm[agent], indicator[agent]], [1, -columns.Upper[logarithm[agent]]], double.NegativeInfinity, 0));
            }
        }

        formulation.Rows.Add(formulation.Sum(indicator, positives, positives));
    }

    public override long[] Floors(long[]? best) => Array.ConvertAll(
        Arithmetic.Indexes(model.Agents),
        agent => everyonePositive && counting.Needed[agent] is > 0 and long needed && model.Incidence.Magnitude[agent] >= needed
            ? Math.Max(needed, model.Values[agent].Stored.Where(value => value > 0).Min())
            : 0);

    public override void Separate(Formulation formulation, double[] values, List<LinearRow> cuts)
    {
        for (int agent = 0; agent < model.Agents; agent++)
        {
            // The columns hold the utility times her unit size, and the logarithm of that.
            double size = formulation.UnitSize[agent];
            double units = values[formulation.Utility(agent)] / size;
            double load = values[formulation.Load(agent)];
            double present = values[indicator[agent]];
            double unitsIfPresent =
                Math.Clamp(units / Math.Max(present, Tolerances.LeastPresence), LowestPlane / size, HighestPlane / size);
            double from = Math.Floor(Math.Max(unitsIfPresent, counting.Needed[agent] + Math.Max(0, (LowestPlane / size) - 1)));
            var cut = LogBound.Secant(agent, from, from - counting.Needed[agent] + smallest[agent]);
            long best = model.Largest[agent];
            if (hasFewValues && best > 1 && LogBound.ByLoad(agent, Math.Max(1, Math.Floor(load)), best) is { } byLoad)
            {
                cut = byLoad.At(units, load, present) < cut.At(units, load, present) ? byLoad : cut;
            }

            if (values[logarithm[agent]] > cut.At(units, load, present) + (Math.Log(size) * present) + Tolerances.BrokenPlane)
            {
                int[] columns = [logarithm[agent], indicator[agent], formulation.Utility(agent), formulation.Load(agent)];
                double[] factors = [1, -cut.Constant - Math.Log(size), -cut.PerUnit / size, -cut.PerItem];
                cuts.Add(formulation.Scattered(columns, factors, double.NegativeInfinity, Tolerances.LogSlack, origin: cut));
            }
        }
    }

    public override double Cutoff(long[] best) => Objective(best) - (Tolerances.LogSlack * (model.Agents + Math.Abs(Objective(best))));

    public override bool HoldsOnlyTies(Formulation formulation, Simplex simplex, double bound, long[] best) =>
        hasFewValues && bound - Cutoff(best) < GapOfATie && NashTies.AreAllThatIsLeft(this, formulation, simplex, bound, best);

    private double WeightedLog(int agent, long units) =>
        model.Weight[agent] / heaviest * (Math.Log(units - counting.Needed[agent] + smallest[agent]) + logUnit[agent]);

    private static double Log(Rational value) => BigInteger.Log(value.Numerator) - BigInteger.Log(value.Denominator);
}
