using System.Runtime.CompilerServices;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Search.Local.ConstraintWeights;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// A solution that may break any constraint but a pin or a conflict, at a weight. Constraints are numbered: each agent's load, her floor,
/// each type's supply and demand, the count, each budget, and then the model's rows. Costs are in copies.
/// </summary>
internal sealed class SoftConstraints
{
    // A budget on squared loads is counted in such parts of its largest rate.
    private const int PartsOfABudget = 1 << 20;

    private readonly SparseModel model;
    private readonly MutableSolution current;
    private readonly RowCounts rows;
    private readonly double[] overBudget;
    private readonly long[] floors;
    private long copies;

    public SoftConstraints(MutableSolution current, long[] floors)
    {
        this.current = current;
        this.floors = floors;
        model = current.Model;
        rows = current.Rows;
        Solution start = current.ToSolution();
        copies = start.Copies;
        overBudget = Array.ConvertAll(model.Penalties, penalty => -penalty.Slack(model, start));
        Weights = new(FirstRow + model.Rows.Count);
        for (int constraint = 0; constraint < FirstRow; constraint++)
        {
            Weights.Move(-1, Side(constraint));
        }

        foreach (RowFamily family in model.Rows.Families)
        {
            for (int row = family.First; row < family.First + family.Count; row++)
            {
                Weights.Move(-1, Side(family, row, rows[row]), family.Wish >= 0);
            }
        }
    }

    public ConstraintWeights Weights { get; }

    public int FirstType => 2 * model.Agents;

    public int Count => FirstType + model.Types;

    public int FirstRow => Count + 1 + overBudget.Length;

    /// <summary>What the swap adds to the weighted breaches, rows aside.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public double CostBesideRows(in Swap swap)
    {
        (int agent, int given, int taken, int partner) = swap;
        int gained = (taken >= 0 ? 1 : 0) - (given >= 0 ? 1 : 0);
        double cost = CostToAgent(agent, given, taken, gained);
        cost += partner >= 0 ? CostToAgent(partner, taken, given, -gained)
            : CostToType(given, -1) + CostToType(taken, 1)
                + Weights.Cost(Count, copies + gained, model.Required, long.MaxValue) - Weights.Cost(
                    Count, copies, model.Required, long.MaxValue);
        for (int budget = 0; budget < overBudget.Length; budget++)
        {
            double Of(double over) => Weights.Cost(Count + 1 + budget, Parts(over), long.MinValue, 0) / PartsOfABudget;
            cost += Of(overBudget[budget] + Rise(model.Penalties[budget], swap)) - Of(overBudget[budget]);
        }

        return cost;
    }

    /// <summary>What it adds to the weighted breaches of rows, and to the penalty at these rates for the wishes.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public (double Breaches, double Penalty) CostOfRows(in Swap swap, double[] wishRates)
    {
        TryRows(swap);
        (double breaches, double penalty) = (0, 0);
        foreach ((RowFamily family, int row, long before, long after) in rows.Tried)
        {
            (long least, long most) = (family.Least(row), family.Most(row));
            if (before < least || before > most || after < least || after > most)
            {
                // A wish's weight is never raised.
                double change = Weights.Cost(FirstRow + row, after, least, most) - Weights.Cost(FirstRow + row, before, least, most);
                breaches += family.Wish < 0 ? change / family.LargestStep : 0;
                penalty += family.Wish < 0 ? 0 : change * wishRates[family.Wish];
            }
        }

        rows.Undo();
        return (breaches, penalty);
    }

    /// <summary>What the swap adds to a penalty, on its approximate scale.</summary>
    public double Rise(Penalty penalty, in Swap swap)
    {
        double Of(int agent, int given, int taken) => agent < 0 ? 0
            : (given < 0 ? 0 : penalty.Rise(model, agent, current.Load[agent], given, -1))
                + (taken < 0 ? 0 : penalty.Rise(model, agent, current.Load[agent] - (given < 0 ? 0 : 1), taken, 1));
        return Of(swap.Agent, swap.Given, swap.Taken) + Of(swap.Partner, swap.Taken, swap.Given);
    }

    public void Make(in Swap swap)
    {
        (int agent, int given, int taken, int partner) = swap;
        for (int budget = 0; budget < overBudget.Length; budget++)
        {
            int before = Side(Count + 1 + budget);
            overBudget[budget] += Rise(model.Penalties[budget], swap);
            Weights.Move(before, Side(Count + 1 + budget));
        }

        Move(agent, given, -1);
        Move(partner, taken, -1);
        Move(agent, taken, 1);
        Move(partner, given, 1);
    }

    private static long Parts(double over) => (long)Math.Round(Math.Max(over, -1) * PartsOfABudget);

    private void Move(int agent, int type, int change)
    {
        if (agent < 0 || type < 0)
        {
            return;
        }

        rows.Try(agent, type, change);
        foreach ((RowFamily family, int row, long before, long after) in rows.Tried)
        {
            Weights.Move(Side(family, row, before), Side(family, row, after), family.Wish >= 0);
        }

        rows.Undo();
        ReadOnlySpan<int> touched = [agent, model.Agents + agent, FirstType + type, Count];
        ReadOnlySpan<int> sides = [Side(touched[0]), Side(touched[1]), Side(touched[2]), Side(touched[3])];
        current.Add(agent, type, change);
        copies += change;
        for (int place = 0; place < touched.Length; place++)
        {
            Weights.Move(sides[place], Side(touched[place]));
        }
    }

    private void TryRows(in Swap swap)
    {
        (int agent, int given, int taken, int partner) = swap;
        foreach ((int holder, int type, int change) in (ReadOnlySpan<(int, int, int)>)[(agent, taken, 1), (partner, given, 1),
            (agent, given, -1), (partner, taken, -1)])
        {
            if ((holder | type) >= 0)
            {
                rows.Try(holder, type, change);
            }
        }
    }

    private int Side(RowFamily family, int row, long count) => SideOf(FirstRow + row, count, family.Least(row), family.Most(row));

    private int Side(int constraint)
    {
        (int agent, int type) = (constraint % model.Agents, constraint - FirstType);
        return constraint < model.Agents ? SideOf(constraint, current.Load[agent], model.MinLoad[agent], model.MaxLoad[agent])
            : constraint < FirstType ? SideOf(constraint, current.Utility[agent], floors[agent], long.MaxValue)
            : constraint < Count ? SideOf(constraint, Held(type), LeastOf(type, Held(type)), model.Supply[type])
            : constraint == Count ? SideOf(constraint, copies, model.Required, long.MaxValue)
            : SideOf(constraint, Parts(overBudget[constraint - Count - 1]), long.MinValue, 0);
    }

    private int Held(int type) => model.Supply[type] - current.Left[type];

    /// <summary>An optional type is as far from its bounds as it is from the nearer of its demand and being closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LeastOf(int type, int held) => model.EverythingGoes ? model.Supply[type]
        : model.Demand is not { } demand ? 0
        : 2 * held < demand[type] && model.IsOptional(type) ? 2 * held
        : demand[type];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostToType(int type, int change) => type < 0 ? 0
        : Weights.Cost(FirstType + type, Held(type) + change, LeastOf(type, Held(type) + change), model.Supply[type])
            - Weights.Cost(FirstType + type, Held(type), LeastOf(type, Held(type)), model.Supply[type]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostToAgent(int agent, int given, int taken, int gained)
    {
        (int load, int fewest, int most) = (current.Load[agent], model.MinLoad[agent], model.MaxLoad[agent]);
        double cost = gained == 0 ? 0 : Weights.Cost(agent, load + gained, fewest, most) - Weights.Cost(agent, load, fewest, most);
        if (floors[agent] == long.MinValue)
        {
            return cost;
        }

        long after = current.Utility[agent] + (taken < 0 ? 0 : model.Values[agent][taken]) - (given < 0 ? 0 : model.Values[agent][given]);
        double Below(long utility) => Weights.Cost(model.Agents + agent, utility, floors[agent], long.MaxValue);
        return cost + ((Below(after) - Below(current.Utility[agent])) / Math.Max(1, model.Largest[agent]));
    }
}
