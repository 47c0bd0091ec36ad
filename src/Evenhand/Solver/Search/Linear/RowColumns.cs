using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// The model's rows in a linear program. Those that an empty allocation breaks are always there, and the rest are written when a relaxed
/// solution breaks them. Each row of a wish has a column for the amount by which it is missed.
/// </summary>
internal sealed class RowColumns
{
    private readonly Formulation formulation;
    private readonly RowSet rows;
    private readonly Dictionary<int, int> firstMissColumn = [];

    public RowColumns(Formulation formulation)
    {
        this.formulation = formulation;
        rows = formulation.Model.Rows;
        foreach (RowFamily family in rows.Families.Where(family => family.Wish >= 0))
        {
            firstMissColumn[family.First] = formulation.Columns.Count;
            (long above, long below) = family.Agents.Sums(_ => 1);
            (long heavier, long lighter) = family.Types.Sums(type => formulation.Model.Items.Size[type]);
            long reach = (family.Each == LimitScope.EachAgent ? family.Agents.Largest : above + below)
                * (family.Each == LimitScope.EachItem ? family.Types.Largest : heavier + lighter);
            for (int row = family.First; row < family.First + family.Count; row++)
            {
                formulation.Columns.Add(0, (reach + family.Excess(row, 0)) * SizeOf(family), step: 0);
            }
        }

        foreach (RowFamily family in rows.Families)
        {
            foreach (int row in family.RowsThatDemand())
            {
                formulation.Rows.AddRange(Write(family, row).Where(CanBeBroken));
            }
        }
    }

    /// <summary>Each bound of each row that must be kept and has unequal weights.</summary>
    public IEnumerable<KnapsackCuts> Knapsacks()
    {
        foreach (RowFamily family in rows.Families.Where(family => family is { Wish: < 0, LargestStep: > 1 }))
        {
            for (int row = family.First; row < family.First + family.Count; row++)
            {
                (int[] edges, double[] factors) = TermsOf(family, row);
                long[] Weights(int sign) => Array.ConvertAll(factors, factor => sign * (long)(factor / SizeOf(family)));
                if (family.Most(row) < RowFamily.Unbounded)
                {
                    yield return new(formulation, edges, Weights(1), family.Most(row));
                }

                if (family.Least(row) > -RowFamily.Unbounded
                    && !(family.ExcusedIn(row) is >= 0 and int type && formulation.OpenColumn[type] >= 0))
                {
                    yield return new(formulation, edges, Weights(-1), -family.Least(row));
                }
            }
        }
    }

    /// <summary>What 1 of a count measures in the program: a power of two that makes the largest factor about 1.</summary>
    public static double SizeOf(RowFamily family) => Formulation.Shrink(family.LargestStep);

    /// <summary>Takes the cost of the wishes from the objective, given that of missing each kind by 1.</summary>
    public void ChargeWishes(ReadOnlySpan<double> costs)
    {
        foreach ((int firstRow, int firstColumn) in firstMissColumn)
        {
            RowFamily family = rows.FamilyOf(firstRow);
            for (int column = firstColumn; column < firstColumn + family.Count; column++)
            {
                formulation.Columns.Gain[column] = -costs[family.Wish] / SizeOf(family);
            }
        }
    }

    /// <summary>Whether a relaxed count is out of the row's bounds, by more than the row's column allows for if it is a wish.</summary>
    public bool IsBroken(RowFamily family, int row, double count, double[] values)
    {
        double excess = Math.Max(count - family.Most(row), family.Least(row) - count) * SizeOf(family);
        return excess > Tolerances.BrokenRow + (family.Wish < 0 ? 0 : values[MissColumn(family, row)]);
    }

    /// <summary>One row of the program if one can hold both bounds, and else one for each.</summary>
    public IEnumerable<LinearRow> Write(RowFamily family, int row)
    {
        (int[] edges, double[] factors) = TermsOf(family, row);
        double size = SizeOf(family);
        double least = family.Least(row) > -RowFamily.Unbounded ? family.Least(row) * size : double.NegativeInfinity;
        double most = family.Most(row) < RowFamily.Unbounded ? family.Most(row) * size : double.PositiveInfinity;
        int open = family.ExcusedIn(row) is >= 0 and int type && least > 0 ? formulation.OpenColumn[type] : -1;
        if (family.Wish < 0 && open < 0 && least <= most)
        {
            return [formulation.Scattered(edges, factors, least, most)];
        }

        int[] miss = family.Wish < 0 ? [] : [MissColumn(family, row)];
        LinearRow AtMost() =>
            formulation.Scattered([.. edges, .. miss], [.. factors, .. miss.Select(_ => -1.0)], double.NegativeInfinity, most);
        LinearRow AtLeast() => open < 0
            ? formulation.Scattered([.. edges, .. miss], [.. factors, .. miss.Select(_ => 1.0)], least, double.PositiveInfinity)
            : formulation.Scattered([.. edges, open, .. miss], [.. factors, -least, .. miss.Select(_ => 1.0)], 0, double.PositiveInfinity);
        return double.IsInfinity(least) ? [AtMost()] : double.IsInfinity(most) ? [AtLeast()] : [AtMost(), AtLeast()];
    }

    /// <summary>The row's edges, and their factors in the program.</summary>
    private (int[] Edges, double[] Factors) TermsOf(RowFamily family, int row)
    {
        List<int> edges = [];
        List<double> factors = [];
        IReadOnlyList<int> types = family.TypesOf(row);
        double size = SizeOf(family);
        foreach (int agent in family.AgentsOf(row))
        {
            int hers = formulation.TypesOf(agent).Length;
            for (int place = 0; place < Math.Min(hers, types.Count); place++)
            {
                int edge = types.Count <= hers ? formulation.Edge(agent, types[place]) : formulation.FirstEdge(agent) + place;
                if (edge >= 0 && family.Agents[agent] * family.Types[formulation.TypeOf[edge]] is not 0 and long weight
                    && (family.Each != LimitScope.EachItem || formulation.TypeOf[edge] == row - family.First))
                {
                    edges.Add(edge);
                    factors.Add(weight * size);
                }
            }
        }

        return ([.. edges], [.. factors]);
    }

    private int MissColumn(RowFamily family, int row) => firstMissColumn[family.First] + row - family.First;

    /// <summary>Among a few free edges most rows are already settled. Leaving one out would be safe even if it were not.</summary>
    private bool CanBeBroken(LinearRow row)
    {
        (double lowest, double highest) = (0, 0);
        for (int place = 0; place < row.Length; place++)
        {
            (int column, double factor) = row.Term(place);
            (double one, double other) = (factor * formulation.Columns.Lower[column], factor * formulation.Columns.Upper[column]);
            (lowest, highest) = (lowest + Math.Min(one, other), highest + Math.Max(one, other));
        }

        return lowest < row.Lower || highest > row.Upper;
    }
}
