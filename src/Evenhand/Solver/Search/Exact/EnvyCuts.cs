using System.Collections.Concurrent;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;
using static Evenhand.Solver.Control.Tuning.Branching;

namespace Evenhand.Solver.Search.Exact;

/// <summary>Writes an <see cref="EnvyRow"/> in the columns of a formulation, and keeps those that are asked for again and again.</summary>
internal sealed class EnvyCuts(Formulation formulation)
{
    private readonly SparseModel model = formulation.Model;
    private readonly ConcurrentDictionary<(int Agent, int Other, long Threshold), LinearRow> built = new();
    private int count;

    public LinearRow Of(in EnvyRow envy)
    {
        if (envy.Counted is not null || envy.Named >= 0)
        {
            return Build(envy);
        }

        (int, int, long) key = (envy.Agent, envy.Other, BitConverter.DoubleToInt64Bits(envy.Threshold));
        if (!built.TryGetValue(key, out LinearRow? row))
        {
            row = Build(envy);
            if ((long)Interlocked.Increment(ref count) * row.Length < MostFactorsKept)
            {
                built[key] = row;
            }
        }

        return row;
    }

    /// <summary>The envy that the row which sets nothing aside allows, in the agent's units; infinite if there is no such row.</summary>
    public double Allowance(int agent, int other)
    {
        bool mayBeForgiven = model.Envy.SetsAside && !NeverForgives(other);
        return !mayBeForgiven ? 0
            : model.Envy.Cap is not { } cap ? double.PositiveInfinity
            : model.Money is not null ? cap.Approximate(agent)
            : (double)cap.Allowance(agent, other) / model.Weight[other];
    }

    /// <summary>Whether the other can never be at her limit in a sharing that must be settled.</summary>
    public bool NeverForgives(int other) => model.Money is { MustSettle: true } && formulation.Money?.AtLimit[other] < 0;

    /// <summary>What head starts add to the envy, in the agent's units. Without money it counts in whole steps, as the cap does.</summary>
    public double Lead(int agent, int other) => model.Envy.Starts is not { } starts ? 0
        : (model.Money is null ? (double)starts.WholeLead(agent, other) : starts.Lead(agent, other).ToDouble()) / model.Weight[other];

    private LinearRow Build(in EnvyRow envy)
    {
        (int agent, int other, double threshold) = envy;
        double ratio = model.Envy.Ratio(agent, other);
        MoneyColumns? money = formulation.Money;
        double perMoney = formulation.UnitSize[agent] * (money?.UnitsInOne[agent] ?? 0);

        // The simplex expects no factor far above 1.
        double shrink = 1 / (Math.Max(1, ratio) * Math.Max(1, perMoney));
        double size = formulation.UnitSize[agent] * ratio * shrink;
        LinearRow.Run theirs = Run(envy, other, ratio, size);
        LinearRow.Run own = envy.SetsAside && model.Incidence.HasChores[agent] ? Run(envy, agent, ratio, size) : LinearRow.Run.None;
        double upper = (envy.SetsAside ? threshold : Allowance(agent, other) / ratio) * size;
        int[] columns = [formulation.Utility(agent)];
        double[] factors = [-shrink];
        if (money is not null)
        {
            columns = [.. columns, money.Amount[agent], money.Amount[other]];
            factors = [.. factors, -perMoney * shrink, perMoney * ratio * shrink];
            if (money.AtLimit[other] >= 0)
            {
                // All that is forgiven depends on the other being at her limit.
                columns = [.. columns, money.AtLimit[other]];
                factors = [.. factors, (envy.Surplus * size) - upper];
                upper = envy.Surplus * size;
            }
        }

        // The lead may all but cancel the rest of the side, so its rounding is given away.
        double lead = Lead(agent, other) / ratio * size;
        upper += lead == 0 ? 0 : ((Math.Abs(upper) + Math.Abs(lead)) * Tolerances.Conversion) - lead;
        return new(formulation.Columns, theirs, own, columns, factors, double.NegativeInfinity, upper);
    }

    private LinearRow.Run Run(in EnvyRow envy, int holder, double ratio, double size)
    {
        SparseRow values = model.Values[envy.Agent];
        ReadOnlySpan<int> types = formulation.TypesOf(holder);
        int first = formulation.FirstEdge(holder);
        double[] run = new double[types.Length];
        for (int place = 0; place < run.Length; place++)
        {
            long value = values[types[place]];
            run[place] = size * (holder == envy.Agent ? envy.OfOwn(first + place, value, ratio) : envy.OfTheirs(first + place, value));
        }

        return new(first, run);
    }
}
