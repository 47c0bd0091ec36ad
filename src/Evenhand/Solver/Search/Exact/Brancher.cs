using Evenhand.Solver.Control;
using Evenhand.Solver.Search.Linear;
using static Evenhand.Solver.Control.Tuning.Branching;

namespace Evenhand.Solver.Search.Exact;

/// <summary>
/// Chooses where to split a node: by pseudo-costs, trying out the columns whose record is still short (reliability branching).
/// </summary>
internal sealed class Brancher(Relaxation relaxation, NodeSolver solver, Deadline deadline)
{
    private readonly Simplex trial = new(relaxation.Program);
    private readonly int[] columns = new int[relaxation.Program.MostRows + relaxation.Program.Rows.Length];
    private readonly double[] order = new double[relaxation.Program.MostRows + relaxation.Program.Rows.Length];

    public enum Choice
    {
        /// <summary>No column is fractional.</summary>
        Whole,

        Split,

        /// <summary>One side of the branch is proved empty; the other is to be taken.</summary>
        Forced,
    }

    public PseudoCosts Costs { get; } = new(relaxation.Program.Width);

    public long Pivots => trial.Pivots;

    /// <summary>Gives the branch, and whether to go up first.</summary>
    public Choice Choose(Simplex simplex, double cutoff, out Branch branch, out bool up)
    {
        int count = RankFractionalColumns(simplex);
        (branch, up) = (default, false);
        double best = -1;
        for (int rank = 0, sinceBest = 0; rank < count && sinceBest < CandidatesPastTheBest; rank++, sinceBest++)
        {
            var candidate = Branch.At(simplex, columns[rank]);
            (double down, double rise) = (Estimate(candidate, false), Estimate(candidate, true));
            if (Costs.Observations(candidate.Column) < ReliableRecord && !deadline.HasPassed)
            {
                rise = Try(simplex, cutoff, candidate, true);
                down = double.IsInfinity(rise) ? 0 : Try(simplex, cutoff, candidate, false);
                if (double.IsInfinity(down + rise))
                {
                    (branch, up) = (candidate, double.IsInfinity(down));
                    return Choice.Forced;
                }
            }

            if (Score(candidate.Column, down, rise) > best)
            {
                (best, branch, up, sinceBest) = (Score(candidate.Column, down, rise), candidate, rise <= down, 0);
            }
        }

        return count == 0 ? Choice.Whole : Choice.Split;
    }

    /// <summary>
    /// A split for a node whose relaxation is whole but which is not yet proved finished, or null if every edge is fixed.
    /// </summary>
    public Branch? ChooseAmongWhole(Simplex simplex)
    {
        // Utilities come first: once they are pinned, all the solutions that tie are dismissed together.
        Formulation formulation = relaxation.Formulation;
        for (int agent = 0; agent < formulation.Model.Agents; agent++)
        {
            int column = formulation.Utility(agent);
            double step = relaxation.Program.Step[column];
            if (step > 0 && simplex.Lower[column] < simplex.Upper[column] && simplex.Value[column] < simplex.Upper[column] - (step / 2))
            {
                return Branch.At(simplex, column);
            }
        }

        double AboveLower(int edge) => simplex.Value[edge] - simplex.Lower[edge];
        int chosen = -1;
        for (int edge = 0; edge < formulation.Edges; edge++)
        {
            if (simplex.Lower[edge] < simplex.Upper[edge] && (chosen < 0 || AboveLower(edge) > AboveLower(chosen)))
            {
                chosen = edge;
            }
        }

        return chosen < 0 ? null : Branch.At(simplex, chosen);
    }

    public void Record(Branch branch, bool up, double fall)
    {
        if (branch.Distance(up) > Tolerances.Fractional && double.IsFinite(fall))
        {
            Costs.Record(branch.Column, up, Math.Max(0, fall) / branch.Distance(up));
        }
    }

    /// <summary>
    /// With large counts, where no branch moves the bound, totals go first: a fraction pushed off one count only lands on another.
    /// </summary>
    private double Score(int column, double down, double up)
    {
        bool isTotal = column >= relaxation.Formulation.Edges && relaxation.Formulation.Model.HasLargeCounts;
        double least = isTotal ? LeastFallOfATotal : LeastFall;
        return (down + least) * (up + least);
    }

    private double Estimate(Branch branch, bool up) => Costs.Estimate(branch.Column, up) * branch.Distance(up);

    private int RankFractionalColumns(Simplex simplex)
    {
        int count = 0;
        foreach (int column in simplex.Basic)
        {
            bool isDiscrete = column < relaxation.Program.Width && relaxation.Program.Step[column] >= FinestUsefulStep;
            if (isDiscrete && simplex.Lower[column] < simplex.Upper[column])
            {
                var branch = Branch.At(simplex, column);
                if (branch.Distance(false) > Tolerances.Fractional && branch.Distance(true) > Tolerances.Fractional)
                {
                    (columns[count], order[count]) = (column, -Score(column, Estimate(branch, false), Estimate(branch, true)));
                    count++;
                }
            }
        }

        Array.Sort(order, columns, 0, count);
        simplex.Work += 10 * simplex.RowCount;
        return count;
    }

    /// <summary>How far the objective falls on one side of the branch; infinite if that side is proved empty.</summary>
    private double Try(Simplex simplex, double cutoff, Branch branch, bool up)
    {
        trial.Work = 0;
        trial.CopyFrom(simplex);
        bool open = branch.Apply(trial, up) && solver.Probe(trial, cutoff);
        simplex.Work += trial.Work;
        Record(branch, up, simplex.Objective - (open ? trial.Objective : Math.Min(trial.Objective, cutoff)));
        double fall = simplex.Objective - trial.Objective;
        return !open ? double.PositiveInfinity : fall is > 0 and < double.PositiveInfinity ? fall : 0;
    }
}
