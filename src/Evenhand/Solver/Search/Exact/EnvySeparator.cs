using System.Runtime.InteropServices;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Exact;

/// <summary>Finds, for each agent, the <see cref="EnvyRow"/> that a relaxed solution breaks most.</summary>
internal sealed class EnvySeparator(Relaxation relaxation, Support support)
{
    private readonly Formulation formulation = relaxation.Formulation;
    private readonly SparseModel model = relaxation.Formulation.Model;
    private readonly EnvyRule rule = relaxation.Formulation.Model.Envy;
    private readonly double[] seen = new double[Simd.Padded(relaxation.Formulation.Model.Agents)];
    private readonly (double Size, EnvyRow Row)[] worst = new (double, EnvyRow)[relaxation.Formulation.Model.Agents];

    // What could be set aside in the pair at hand: its edge, its relief in the other's terms, and how much of it is there.
    private readonly (int Edge, double Relief, double Amount)[] candidates =
        new (int, double, double)[2 * relaxation.Formulation.Model.Types];
    private int candidateCount;

    /// <summary>Adds the rows, and returns the effort spent.</summary>
    public long Separate(List<LinearRow> cuts)
    {
        long work = 0;
        Array.Fill(worst, (Tolerances.BrokenRow, new(0, -1, 0)));
        for (int holder = 0; holder < model.Agents; holder++)
        {
            if (!support.Of(holder).IsEmpty || model.HasNegatives || model.Money is not null || rule.Starts is not null)
            {
                LookAt(holder);
                work += (support.Of(holder).Length + 8) * model.Agents / 2;
            }
        }

        foreach ((_, EnvyRow row) in worst)
        {
            if (row.Other >= 0)
            {
                cuts.Add(relaxation.EnvyCuts.Of(row));
            }
        }

        return work;
    }

    private void LookAt(int holder)
    {
        double[] values = support.Values;
        Array.Clear(seen);
        foreach (int edge in support.Of(holder))
        {
            Simd.AddMultiple(seen, relaxation.SizesOf(formulation.TypeOf[edge]), values[edge]);
        }

        for (int agent = 0; agent < model.Agents; agent++)
        {
            double ratio = rule.Ratio(agent, holder);
            double envy = (seen[agent] * ratio) - values[formulation.Utility(agent)];
            envy += rule.Starts is null ? 0 : relaxation.EnvyCuts.Lead(agent, holder) * formulation.UnitSize[agent];
            if (formulation.Money is { } money)
            {
                double lead = (ratio * values[money.Amount[holder]]) - values[money.Amount[agent]];
                envy += lead * money.UnitsInOne[agent] * formulation.UnitSize[agent];
            }

            if (agent != holder && envy > worst[agent].Size)
            {
                TryRows(agent, holder, envy, ratio);
            }
        }
    }

    /// <summary>Takes her envy with every good counted and nothing set aside, in the size of her utility column.</summary>
    private void TryRows(int agent, int holder, double envy, double ratio)
    {
        double size = formulation.UnitSize[agent] * ratio;
        int atLimit = formulation.Money?.AtLimit[holder] ?? -1;
        bool neverForgives = relaxation.EnvyCuts.NeverForgives(holder);
        double forgiven = neverForgives ? 0 : atLimit < 0 ? 1 : support.Values[atLimit];
        int counts = rule.CountedItems[agent];
        if (relaxation.EnvyCuts.Allowance(agent, holder) is < double.PositiveInfinity and double allowance)
        {
            List<int>? counted = counts < model.MaxLoad[holder] ? WeightiestGoods(agent, holder, counts) : null;
            double breach = envy - (Uncounted(agent, holder, counted) * size) - (allowance * forgiven * formulation.UnitSize[agent]);
            Consider(breach, new(agent, holder, double.PositiveInfinity) { Counted = counted });
        }

        if (!rule.SetsAside || neverForgives)
        {
            return;
        }

        // One good more than she could hold does no harm if that good is the only thing that can be set aside.
        int spare = model.Incidence.HasChores[agent] || formulation.Money is not null ? 0 : 1;
        List<int>? goods = counts + spare < model.MaxLoad[holder] ? WeightiestGoods(agent, holder, counts + 1) : null;
        double surplus = goods?.Count > counts ? goods.Min(edge => Value(agent, edge)) : 0;
        ListCandidates(agent, holder, goods, surplus, ratio);
        double threshold = Math.Max(Fill(forgiven), surplus);
        double cutOff = 0;
        (int named, double tightening) = (-1, 0);
        foreach ((int edge, double relief, double amount) in candidates.AsSpan(0, candidateCount))
        {
            cutOff += Math.Max(0, relief - threshold) * amount;
            if (rule.SetsAsideLeast && (threshold - relief) * amount > tightening)
            {
                (named, tightening) = (edge, (threshold - relief) * amount);
            }
        }

        double relieved = Uncounted(agent, holder, goods) + cutOff + surplus + ((threshold - surplus) * forgiven) - tightening;
        Consider(envy - (relieved * size), new(agent, holder, threshold) { Counted = goods, Surplus = surplus, Named = named });
    }

    private void Consider(double breach, in EnvyRow row)
    {
        if (breach > worst[row.Agent].Size)
        {
            worst[row.Agent] = (breach, row);
        }
    }

    private long Value(int agent, int edge) => model.Values[agent][formulation.TypeOf[edge]];

    private List<int> WeightiestGoods(int agent, int holder, int most)
    {
        IEnumerable<int> goods = support.Of(holder).ToArray().Where(edge => Value(agent, edge) > 0);
        return [.. goods.OrderByDescending(edge => Value(agent, edge) * support.Values[edge]).Take(most)];
    }

    private double Uncounted(int agent, int holder, List<int>? counted)
    {
        double sum = 0;
        foreach (int edge in counted is null ? [] : support.Of(holder))
        {
            sum += counted?.Contains(edge) == false ? Math.Max(0, Value(agent, edge)) * support.Values[edge] : 0;
        }

        return sum;
    }

    private void ListCandidates(int agent, int holder, List<int>? goods, double surplus, double ratio)
    {
        (SparseRow worth, int[] typeOf, double[] values) = (model.Values[agent], formulation.TypeOf, support.Values);
        int count = 0;
        foreach (int edge in goods is null ? support.Of(holder) : CollectionsMarshal.AsSpan(goods))
        {
            if (worth[typeOf[edge]] is > 0 and long value)
            {
                candidates[count++] = (edge, value, values[edge]);
            }
        }

        foreach (int edge in model.Incidence.HasChores[agent] ? support.Of(agent) : [])
        {
            if (worth[typeOf[edge]] is < 0 and long value)
            {
                candidates[count++] = (edge, surplus - (value / ratio), values[edge]);
            }
        }

        candidateCount = count;
    }

    /// <summary>The relief at which the largest candidates add up to so much of an item. That threshold makes the row tightest.</summary>
    private double Fill(double room)
    {
        double threshold = double.PositiveInfinity;
        do
        {
            (double next, double there) = (0, 0);
            foreach ((_, double relief, double amount) in candidates.AsSpan(0, candidateCount))
            {
                if (relief < threshold && relief >= next)
                {
                    there = relief == next ? there + amount : amount;
                    next = relief;
                }
            }

            threshold = next;
            room -= there;
        }
        while (threshold > 0 && room > Tolerances.PresentEdge);

        return threshold;
    }
}
