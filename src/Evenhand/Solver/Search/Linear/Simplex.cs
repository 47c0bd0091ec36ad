using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// A dual simplex for programs that are re-solved many thousands of times. This part holds the state and the edits to it.
/// Each row has a slack variable equal to its terms, numbered after the columns. Every variable has finite bounds,
/// so any basis can be made dual feasible. Nothing it computes is trusted: <see cref="DualProof"/> turns its duals into proofs.
/// </summary>
internal sealed partial class Simplex
{
    private const int NotBasic = -1;
    private const int RowsToAnIdleCut = 10;

    private readonly BasisInverse inverse;
    private readonly CutIndex? cutIndex;
    private bool cutIndexIsStale;
    private long ownWork;
    private LinearRow[] rows = [];
    private int[] idleChecks = [];

    // A place is a position in the basis. These lead from a place to its variable, and back.
    private int[] basic = [];
    private int[] placeOf = [];

    private double[] value = [];
    private double[] lower = [];
    private double[] upper = [];
    private double[] reducedGain = [];

    // +1 at its lower bound, -1 at its upper, 0 if basic or fixed: the way that the variable can move.
    private double[] direction = [];
    private int pivotsSinceRefresh;

    /// <summary>Creates an empty simplex, to be filled by <see cref="Start"/> or <see cref="CopyFrom"/>.</summary>
    public Simplex(LinearProgram program)
    {
        Program = program;
        inverse = program.IsSparse ? new SparseInverse() : new DenseInverse();
        cutIndex = program.IsSparse ? new(program.Width) : null;
    }

    public LinearProgram Program { get; }

    public int RowCount { get; private set; }

    /// <summary>The objective of the current basic solution. It only falls while solving.</summary>
    public double Objective { get; private set; }

    /// <summary>The effort spent by this object, in roughly nanoseconds. It is counted, not timed, so that searches repeat.</summary>
    public long Work
    {
        get => ownWork + inverse.Work;
        set => ownWork = value - inverse.Work;
    }

    public long Pivots { get; set; }

    public double[] Value => value;

    public double[] Lower => lower;

    public double[] Upper => upper;

    public ReadOnlySpan<LinearRow> Rows => rows.AsSpan(0, RowCount);

    /// <summary>The basic variables. Those below the program's width are columns.</summary>
    public ReadOnlySpan<int> Basic => basic.AsSpan(0, RowCount);

    /// <summary>The multiplier of each row.</summary>
    public ReadOnlySpan<double> Duals => reducedGain.AsSpan(Width, RowCount);

    private int Width => Program.Width;

    private int Variables => Width + Simd.Padded(RowCount);

    public double ReducedGain(int column) => reducedGain[column];

    /// <summary>Begins with no cuts. Each row has its slack in the basis, or the column that it defines.</summary>
    public void Start()
    {
        Reserve(RowCount = Program.Rows.Length);
        Program.Columns.Lower.CopyTo(lower);
        Program.Columns.Upper.CopyTo(upper);
        Array.Fill(placeOf, NotBasic);
        for (int row = 0; row < RowCount; row++)
        {
            rows[row] = Program.Rows[row];
            (lower[Width + row], upper[Width + row]) = (rows[row].Lower, rows[row].Upper);
            placeOf[basic[row] = rows[row].Defines >= 0 ? rows[row].Defines : Width + row] = row;
        }

        Refresh();
    }

    public void CopyFrom(Simplex other)
    {
        Reserve(RowCount = other.RowCount);
        inverse.CopyFrom(other.inverse);
        Array.Copy(other.rows, rows, RowCount);
        Array.Copy(other.idleChecks, idleChecks, RowCount);
        Array.Copy(other.basic, basic, RowCount);
        Array.Copy(other.placeOf, placeOf, Variables);
        Array.Copy(other.value, value, Variables);
        Array.Copy(other.lower, lower, Variables);
        Array.Copy(other.upper, upper, Variables);
        Array.Copy(other.reducedGain, reducedGain, Variables);
        Array.Copy(other.direction, direction, Variables);
        (Objective, pivotsSinceRefresh) = (other.Objective, other.pivotsSinceRefresh);
        cutIndexIsStale = true;
        Work += (Program.IsSparse ? 4 : 1) * Variables;
    }

    /// <summary>Narrows a column's range. Returns false, and changes nothing, if that would leave it empty.</summary>
    public bool Tighten(int column, double atLeast, double atMost)
    {
        (atLeast, atMost) = (Math.Max(atLeast, lower[column]), Math.Min(atMost, upper[column]));
        if (atLeast > atMost)
        {
            return false;
        }

        if (placeOf[column] == NotBasic && (value[column] < atLeast || value[column] > atMost))
        {
            EnsureInverse();
        }

        (lower[column], upper[column]) = (atLeast, atMost);
        if (placeOf[column] == NotBasic)
        {
            double shift = Math.Clamp(value[column], atLeast, atMost) - value[column];
            direction[column] = atLeast == atMost ? 0 : direction[column];
            if (shift != 0)
            {
                value[column] = Math.Clamp(value[column], atLeast, atMost);
                Objective += reducedGain[column] * shift;
                ExpressInBasis(column);
                MoveBasics(shift);
            }
        }

        return true;
    }

    public void AddCut(LinearRow cut)
    {
        Reserve(RowCount + 1);
        inverse.Append(cut, Basic, Width);
        cutIndexIsStale = true;
        int slack = Width + RowCount;
        ClearSlacks(slack, Width + Simd.Padded(RowCount + 1));
        (rows[RowCount], idleChecks[RowCount], basic[RowCount], placeOf[slack]) = (cut, 0, slack, RowCount);
        (value[slack], lower[slack], upper[slack]) = (cut.Activity(value), cut.Lower, cut.Upper);
        RowCount++;
    }

    /// <summary>Drops the cuts that were not binding at more than <paramref name="patience"/> calls in a row.</summary>
    public void DropIdleCuts(int patience)
    {
        int idle = 0;
        for (int row = Program.Rows.Length; row < RowCount; row++)
        {
            idleChecks[row] = placeOf[Width + row] == NotBasic ? 0 : idleChecks[row] + 1;
            idle += idleChecks[row] > patience ? 1 : 0;
        }

        // A sparse inverse is rebuilt after any change to the rows, which a few of them are not worth.
        bool isWorthIt = !Program.IsSparse || patience == 0 || idle * RowsToAnIdleCut > RowCount;
        for (int row = RowCount - 1; row >= Program.Rows.Length && isWorthIt; row--)
        {
            if (idleChecks[row] > patience)
            {
                RemoveRow(row);
            }
        }
    }

    private void RemoveRow(int row)
    {
        (int slack, int place, int last) = (Width + row, placeOf[Width + row], --RowCount);
        inverse.Remove(row, place);
        placeOf[basic[place] = basic[last]] = place;
        int moved = Width + last;
        if (moved != slack)
        {
            (rows[row], idleChecks[row], placeOf[slack]) = (rows[last], idleChecks[last], placeOf[moved]);
            (value[slack], lower[slack], upper[slack]) = (value[moved], lower[moved], upper[moved]);
            (reducedGain[slack], direction[slack]) = (reducedGain[moved], direction[moved]);
            if (placeOf[slack] != NotBasic)
            {
                basic[placeOf[slack]] = slack;
            }
        }

        ClearSlacks(moved, moved + 1);
        cutIndexIsStale = true;
    }

    private void ClearSlacks(int start, int end)
    {
        for (int slack = start; slack < end; slack++)
        {
            value[slack] = lower[slack] = upper[slack] = reducedGain[slack] = direction[slack] = 0;
            placeOf[slack] = NotBasic;
        }
    }

    private void Reserve(int rowCount)
    {
        if (rowCount < rows.Length)
        {
            return;
        }

        int capacity = Simd.Padded(rowCount + 32 + (rowCount / 4));
        Array.Resize(ref rows, capacity);
        Array.Resize(ref idleChecks, capacity);
        Array.Resize(ref basic, capacity);
        Array.Resize(ref placeOf, Width + capacity);
        Array.Resize(ref value, Width + capacity);
        Array.Resize(ref lower, Width + capacity);
        Array.Resize(ref upper, Width + capacity);
        Array.Resize(ref reducedGain, Width + capacity);
        Array.Resize(ref direction, Width + capacity);
        basisColumn = new double[capacity];
        entryRows = new int[capacity];
        entryFactors = new double[capacity];
        rowShift = new double[capacity];
    }
}
