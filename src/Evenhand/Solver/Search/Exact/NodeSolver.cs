using Evenhand.Solver.Control;
using Evenhand.Solver.Search.Linear;
using static Evenhand.Solver.Control.Tuning.Branching;

namespace Evenhand.Solver.Search.Exact;

/// <summary>
/// Bounds one node. It is the only place where a part of the search is discarded on the word of floating point, and it asks for a proof
/// first.
/// </summary>
internal sealed class NodeSolver(Relaxation relaxation, Deadline deadline)
{
    private readonly Separator separator = new(relaxation);
    private readonly DualProof proof = new(relaxation.Program);

    /// <summary>After a <see cref="Solve"/> that returned true, a proved bound on the node.</summary>
    public double Bound => proof.Bound;

    /// <summary>The last bound that it proved before it added any row for envy.</summary>
    public double BoundWithoutEnvy { get; private set; } = double.PositiveInfinity;

    /// <summary>How many rounds of cuts that round the rows each node may have.</summary>
    public int Roundings { get; init; } = 1;

    public double[] ReducedGain => proof.ReducedGain;

    /// <summary>Solves with cuts. Returns false only if it is proved that nothing in the node reaches the cutoff.</summary>
    public bool Solve(Simplex simplex, double cutoff, long workLimit = long.MaxValue)
    {
        double stopBelow = cutoff;
        bool refreshed = false;
        int roundingsLeft = Roundings;
        int slice = simplex.RowCount < 500 || simplex.Program.IsSparse ? 32 : 2;
        int slices = 64 * (10 + simplex.RowCount) / slice;
        for (int rounds = 0; slices > 0 && rounds < MostCutRounds && simplex.Work < workLimit;)
        {
            SimplexStatus status = simplex.Solve(stopBelow, slice);
            if (Refutes(simplex, status, cutoff))
            {
                return false;
            }

            if (status == SimplexStatus.Optimal && workLimit < long.MaxValue && separator.IgnoresEnvy)
            {
                BoundWithoutEnvy = proof.Prove(simplex);
            }

            if (status == SimplexStatus.CutOff)
            {
                stopBelow = double.NegativeInfinity;
            }
            else if (status == SimplexStatus.Unfinished)
            {
                slices = deadline.HasPassed ? 0 : slices - 1;
            }
            else if (status == SimplexStatus.Infeasible && !refreshed)
            {
                simplex.Refresh();
                refreshed = true;
            }
            else if (status == SimplexStatus.Infeasible
                || !(separator.AddCuts(simplex) || (roundingsLeft-- > 0 && separator.AddRoundings(simplex))))
            {
                break;
            }
            else if (++rounds % 4 == 0)
            {
                simplex.DropIdleCuts(1);
                slices = deadline.HasPassed ? 0 : slices;
            }
        }

        return proof.Prove(simplex) >= cutoff;
    }

    /// <summary>A few pivots, to see how a branch would go. Returns false only on the same proof as <see cref="Solve"/>.</summary>
    public bool Probe(Simplex simplex, double cutoff) => !Refutes(simplex, simplex.Solve(cutoff, PivotsOfAProbe), cutoff);

    /// <summary>After <see cref="Solve"/>, rules out the values of each column that would take the bound below the cutoff.</summary>
    public void NarrowRanges(Simplex simplex, double cutoff)
    {
        double gap = proof.Bound - cutoff;
        (double[] gains, double[] steps, double[] lower, double[] upper) =
            (proof.ReducedGain, relaxation.Program.Step, simplex.Lower, simplex.Upper);
        for (int column = 0; column < steps.Length; column++)
        {
            if (Math.Abs(gains[column]) * (upper[column] - lower[column]) > gap && steps[column] > 0)
            {
                (double least, double most) = RangeWithin(simplex, column, cutoff);
                simplex.Tighten(column, least, most);
            }
        }

        simplex.Work += steps.Length;
    }

    /// <summary>The same for one column that moves in steps.</summary>
    public (double Least, double Most) RangeWithin(Simplex simplex, int column, double cutoff)
    {
        (double gain, double step, double lower, double upper) =
            (proof.ReducedGain[column], relaxation.Program.Step[column], simplex.Lower[column], simplex.Upper[column]);
        double gap = Math.Max(0, proof.Bound - cutoff) * (1 + Tolerances.GapRounding);
        double reach = gain == 0 ? upper - lower : Math.Min(upper - lower, Math.Floor(gap / (Math.Abs(gain) * step)) * step);
        return gain < 0 ? (lower, lower + reach) : (upper - reach, upper);
    }

    private bool Refutes(Simplex simplex, SimplexStatus status, double cutoff) => status switch
    {
        SimplexStatus.CutOff => proof.Prove(simplex) < cutoff,
        SimplexStatus.Infeasible => proof.ProvesEmpty(simplex),
        _ => false,
    };
}
