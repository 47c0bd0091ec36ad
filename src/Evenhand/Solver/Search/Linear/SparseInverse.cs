using System.Runtime.CompilerServices;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// The inverse of a large basis: its <see cref="LuFactors"/>, and one column for each pivot since (the product form). A change to the
/// rows, or many pivots, make it stale.
/// </summary>
internal sealed class SparseInverse : BasisInverse
{
    private const int MostPivots = 100;
    private const double LeastWeight = 1e-4;

    private readonly LuFactors factors = new();
    private readonly SparseLines columns = new();
    private readonly SparseLines pivots = new();
    private readonly List<(int Place, double Entry)> pivoted = [];
    private int size;
    private bool rowsChanged = true;

    // The first is all 0 between calls.
    private double[] given = [];
    private double[] solved = [];
    private double[] line = [];

    public override bool IsStale => rowsChanged || pivoted.Count >= MostPivots || pivots.Entries > 4 * factors.Size;

    private long WorkOfASolve => (3 * size / 2) + (factors.Size / 4) + (pivots.Entries / 2);

    public override bool Rebuild(Span<int> basic, int firstSlack, ColumnReader read)
    {
        Reserve(basic.Length);
        Weight.AsSpan(size, basic.Length - size).Fill(1);
        size = basic.Length;
        int[] rows = new int[size];
        for (bool isAsItWas = true; ; isAsItWas = false)
        {
            columns.Clear();
            foreach (int variable in basic)
            {
                for (int entry = read(variable, rows, solved) - 1; entry >= 0; entry--)
                {
                    columns.Add(rows[entry], solved[entry]);
                }

                columns.EndLine();
            }

            List<(int Column, int Row)> dependent = factors.Factor(columns);
            Work += 25 * (columns.Entries + factors.Size);
            if (dependent.Count == 0)
            {
                pivots.Clear();
                pivoted.Clear();
                rowsChanged = false;
                return isAsItWas;
            }

            foreach ((int place, int row) in dependent)
            {
                (basic[place], Weight[place]) = (firstSlack + row, 1);
            }
        }
    }

    public override void CopyFrom(BasisInverse other)
    {
        var from = (SparseInverse)other;
        Reserve(from.size);
        (size, rowsChanged) = (from.size, from.IsStale);
        Array.Copy(from.Weight, Weight, size);
        if (!rowsChanged)
        {
            factors.CopyFrom(from.factors);
            pivots.CopyFrom(from.pivots);
            pivoted.Clear();
            pivoted.AddRange(from.pivoted);
            Work += (2 * factors.Size) + pivots.Entries;
        }
    }

    public override Span<double> Line(int place)
    {
        given[place] = 1;
        SolveTransposed(line);
        return line.AsSpan(0, size);
    }

    public override void Combine(ReadOnlySpan<double> times, Span<double> result)
    {
        times[..size].CopyTo(given);
        SolveTransposed(solved);
        solved.AsSpan(0, size).CopyTo(result);
    }

    public override void Apply(ReadOnlySpan<int> rows, ReadOnlySpan<double> factors, Span<double> result)
    {
        for (int entry = 0; entry < rows.Length; entry++)
        {
            given[rows[entry]] += factors[entry];
        }

        Solve();
        solved.AsSpan(0, size).CopyTo(result);
    }

    /// <summary>The weights follow Forrest and Goldfarb's update.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public override void Pivot(int leaving, ReadOnlySpan<double> column)
    {
        Span<double> leavingLine = line.AsSpan(0, size);
        double ofLeaving = Simd.Dot(leavingLine, leavingLine);
        leavingLine.CopyTo(given);
        Solve();
        (double[] weights, double[] overlaps, double scale) = (Weight, solved, 1 / column[leaving]);
        column = column[..size];
        for (int place = 0; place < column.Length; place++)
        {
            if (Math.Abs(column[place]) > Tolerances.Negligible && place != leaving)
            {
                double ratio = column[place] * scale;
                weights[place] = Math.Max(LeastWeight, weights[place] + (ratio * ((ratio * ofLeaving) - (2 * overlaps[place]))));
                pivots.Add(place, column[place]);
            }
        }

        weights[leaving] = Math.Max(LeastWeight, ofLeaving * scale * scale);
        pivots.EndLine();
        pivoted.Add((leaving, column[leaving]));
        Work += 2 * size;
    }

    public override void Append(LinearRow row, ReadOnlySpan<int> basic, int firstSlack)
    {
        Reserve(size + 1);
        Weight[size++] = 1;
        rowsChanged = true;
    }

    public override void Remove(int row, int place)
    {
        Weight[place] = Weight[--size];
        rowsChanged = true;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private void Solve()
    {
        factors.Solve(given, solved);
        for (int pivot = 0; pivot < pivoted.Count; pivot++)
        {
            (int place, double entry) = pivoted[pivot];
            if (solved[place] != 0)
            {
                pivots.Subtract(pivot, solved[place] /= entry, solved);
            }
        }

        Work += WorkOfASolve;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private void SolveTransposed(double[] result)
    {
        for (int pivot = pivoted.Count - 1; pivot >= 0; pivot--)
        {
            (int place, double entry) = pivoted[pivot];
            given[place] = (given[place] - pivots.Dot(pivot, given)) / entry;
        }

        factors.SolveTransposed(given, result);
        Work += WorkOfASolve;
    }

    private void Reserve(int rows)
    {
        if (rows > given.Length)
        {
            int capacity = rows + 32 + (rows / 4);
            double[] weights = Weight;
            Array.Resize(ref weights, capacity);
            (Weight, given, solved, line) = (weights, new double[capacity], new double[capacity], new double[capacity]);
        }
    }
}
