using Evenhand.Common;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

/// <summary>The part of a linear program that never changes during a search, shared by every copy of the simplex.</summary>
internal sealed class LinearProgram
{
    public LinearProgram(Columns columns, List<LinearRow> rows, bool isSparse)
    {
        IsSparse = isSparse;
        Columns = columns;
        Rows = [.. rows];
        Width = Simd.Padded(columns.Count);
        Gain = new double[Width];
        SteeringGain = new double[Width];
        Step = [.. columns.Step];

        double ranges = Enumerable.Range(0, columns.Count).Sum(columns.Reach);
        double perturbation =
            Math.Clamp(Tolerances.AffordableLoosening / (1 + ranges), Tolerances.LeastPerturbation, Tolerances.MostPerturbation);
        var random = new SplitMix64(1);
        for (int column = 0; column < columns.Count; column++)
        {
            Gain[column] = columns.Gain[column];
            SteeringGain[column] = Gain[column] - (Step[column] == 1 ? perturbation * (1 + random.Fraction()) : 0);
            GainMass += Math.Abs(Gain[column]) * columns.Reach(column);
        }

        var byRow = new SparseLines();
        foreach (LinearRow row in Rows)
        {
            for (int place = 0; place < row.Length; place++)
            {
                if (row.Term(place) is (int column, not 0 and double factor))
                {
                    byRow.Add(column, factor);
                }
            }

            byRow.EndLine();
        }

        ByColumn.Transpose(byRow, Width);
    }

    /// <summary>Whether its basis is factorised, and not inverted whole.</summary>
    public bool IsSparse { get; }

    /// <summary>The rows and cuts that a simplex may hold. A whole inverse grows with their square.</summary>
    public int MostRows => IsSparse ? (3 * Rows.Length) + 10_000 : 4000;

    public Columns Columns { get; }

    /// <summary>The rows that always stay. Cuts come and go after them.</summary>
    public LinearRow[] Rows { get; }

    /// <summary>The number of columns, padded to whole vectors with columns fixed at 0.</summary>
    public int Width { get; }

    public double[] Gain { get; }

    /// <summary>
    /// The objective with its ties broken, so that the simplex does not stall. Bounds are always proved on <see cref="Gain"/>.
    /// </summary>
    public double[] SteeringGain { get; }

    /// <summary>The largest that the objective's terms can be, without signs. Compare <see cref="LinearRow.Mass"/>.</summary>
    public double GainMass { get; }

    /// <summary>See <see cref="Columns.Step"/>. It is not padded.</summary>
    public double[] Step { get; }

    /// <summary>The entries of <see cref="Rows"/> in each column.</summary>
    public SparseLines ByColumn { get; } = new();
}
