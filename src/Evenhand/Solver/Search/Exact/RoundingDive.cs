using Evenhand.Common;
using Evenhand.Solver.Control;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Linear;

namespace Evenhand.Solver.Search.Exact;

/// <summary>
/// Rounds the relaxation: it fixes the columns that are nearest to whole, solves again, and goes on until none is left. It spends nothing
/// on choosing a branch, so on a large program it reaches a solution long before the tree does. Each dive after the first adds noise.
/// </summary>
internal sealed class RoundingDive(BranchAndCut tree, Deadline deadline, ulong seed)
{
    private const int FractionalToAFixed = 8;
    private const double Noise = 0.3;

    private readonly NodeSolver solver = new(tree.Relaxation, deadline);
    private readonly Simplex simplex = new(tree.Relaxation.Program);
    private readonly Simplex before = new(tree.Relaxation.Program);
    private SplitMix64 random = new(seed);
    private bool isDiving;

    public int Dives { get; private set; }

    public void Run(Incumbent incumbent, long budget)
    {
        for (long end = simplex.Work + budget; simplex.Work < end && !incumbent.IsUnbeatable && !deadline.HasPassed;)
        {
            if (!isDiving)
            {
                simplex.CopyFrom(tree.Root);
            }

            isDiving = (isDiving || Solve(incumbent)) && Step(incumbent);
            Dives += isDiving ? 0 : 1;
        }
    }

    /// <summary>False at the end of the dive.</summary>
    private bool Step(Incumbent incumbent)
    {
        solver.NarrowRanges(simplex, incumbent.Cutoff);
        simplex.DropIdleCuts(patience: 1);
        List<(Branch Branch, bool Up)> roundings = Roundings();
        if (roundings.Count == 0)
        {
            incumbent.Offer(tree.Formulation.Round(simplex.Value));
            return false;
        }

        before.CopyFrom(simplex);
        for (int count = 1 + (roundings.Count / FractionalToAFixed); !deadline.HasPassed; count /= 4)
        {
            // When even one rounding fails, it is turned round.
            bool isTurned = count == 0;
            if (roundings[..Math.Max(1, count)].TrueForAll(one => one.Branch.Apply(simplex, one.Up != isTurned)) && Solve(incumbent))
            {
                return true;
            }

            if (isTurned)
            {
                break;
            }

            simplex.CopyFrom(before);
            count = count == 1 ? 0 : Math.Max(4, count);
        }

        return false;
    }

    private bool Solve(Incumbent incumbent) =>
        tree.Relaxation.RaiseFloors(simplex, incumbent.Floors) && solver.Solve(simplex, incumbent.Cutoff);

    /// <summary>
    /// Whether an item is open settles far more than who holds it, so while any such column is fractional, only those are listed.
    /// </summary>
    private List<(Branch Branch, bool Up)> Roundings()
    {
        Formulation formulation = tree.Formulation;
        List<(Branch Branch, bool Up, double Distance)> fractional = [];
        void Consider(int column, bool mayFall)
        {
            if (simplex.Lower[column] < simplex.Upper[column] && Branch.At(simplex, column) is var branch
                && Math.Min(branch.Distance(true), branch.Distance(false)) > Tolerances.Fractional)
            {
                double up = branch.Distance(true) + (Dives == 0 ? 0 : Noise * (random.Fraction() - 0.5));
                fractional.Add((branch, up < 0.5 || !mayFall, mayFall ? Math.Min(up, 1 - up) : up));
            }
        }

        Array.ForEach(Array.FindAll(formulation.OpenColumn, column => column >= 0), column => Consider(column, mayFall: true));
        foreach (int column in fractional.Count == 0 ? simplex.Basic : [])
        {
            if (column < formulation.Edges)
            {
                Consider(column, mayFall: false);
            }
        }

        return [.. fractional.OrderBy(one => one.Distance).Select(one => (one.Branch, one.Up))];
    }
}
