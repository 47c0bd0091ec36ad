namespace Evenhand.Solver.Search.Linear;

/// <summary>Solves with a simplex basis. A place is a position in the basis, and a line is the row of the inverse for one place.</summary>
internal abstract class BasisInverse
{
    /// <summary>Lists a variable's entries in the rows, and returns how many there are.</summary>
    public delegate int ColumnReader(int variable, Span<int> rows, Span<double> factors);

    /// <summary>The squared length of each line: the weights of steepest-edge pricing.</summary>
    public double[] Weight { get; protected set; } = [];

    /// <summary>Whether <see cref="Rebuild"/> must come before the next solve.</summary>
    public virtual bool IsStale => false;

    /// <summary>The effort spent since this was last set, in roughly nanoseconds.</summary>
    public long Work { get; set; }

    /// <summary>
    /// Starts afresh from the basic variables, where row r has the slack <paramref name="firstSlack"/> + r. It may reorder them, and puts
    /// a slack in the place of a column that has become dependent. Returns whether it left them as they were.
    /// </summary>
    public abstract bool Rebuild(Span<int> basic, int firstSlack, ColumnReader read);

    /// <summary>Takes another of the same kind.</summary>
    public abstract void CopyFrom(BasisInverse other);

    /// <summary>One line, good until the next call.</summary>
    public abstract Span<double> Line(int place);

    /// <summary>Multiplies by a sparse column.</summary>
    public abstract void Apply(ReadOnlySpan<int> rows, ReadOnlySpan<double> factors, Span<double> result);

    /// <summary>Adds up the lines, each so many times.</summary>
    public abstract void Combine(ReadOnlySpan<double> times, Span<double> result);

    /// <summary>
    /// Replaces the variable whose <see cref="Line"/> was last asked for by the one whose column <see cref="Apply"/> gave.
    /// </summary>
    public abstract void Pivot(int leaving, ReadOnlySpan<double> column);

    /// <summary>Adds a row whose slack is basic.</summary>
    public abstract void Append(LinearRow row, ReadOnlySpan<int> basic, int firstSlack);

    /// <summary>Drops a row whose slack is basic at <paramref name="place"/>. The last row and the last line move into the gaps.</summary>
    public abstract void Remove(int row, int place);
}
