using System.Runtime.CompilerServices;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// The inverse of a simplex basis, kept whole: one line for each basic variable, one entry in it for each row.
/// With a few hundred rows this beats a sparse factorisation, and it can be copied to save a node.
/// </summary>
internal sealed class DenseInverse : BasisInverse
{
    private double[] entries = [];
    private int stride;
    private double[] scratch = [];

    private int Size { get; set; }

    /// <summary>It is padded with zeros to whole vectors.</summary>
    public override Span<double> Line(int place) => entries.AsSpan(place * stride, Simd.Padded(Size));

    /// <summary>Pivots the basic columns back into the basis of slacks, whose columns are minus the unit vectors.</summary>
    public override bool Rebuild(Span<int> basic, int firstSlack, ColumnReader read)
    {
        int[] wanted = [.. basic];
        Array.Sort(wanted);
        Size = 0;
        Reserve(basic.Length);
        Size = basic.Length;
        bool[] taken = new bool[Size];
        for (int place = 0; place < Size; place++)
        {
            Line(place).Clear();
            (Line(place)[place], Weight[place], basic[place]) = (-1, 1, firstSlack + place);
            taken[place] = Array.BinarySearch(wanted, firstSlack + place) >= 0;
        }

        (int[] rows, double[] factors) = (new int[Size], new double[Size]);
        for (int next = 0; next < Size && wanted[next] < firstSlack; next++)
        {
            Apply(rows.AsSpan(0, read(wanted[next], rows, factors)), factors, scratch);
            (int best, double largest) = (-1, Tolerances.SmallestRebuildingPivot);
            for (int place = 0; place < Size; place++)
            {
                if (!taken[place] && Math.Abs(scratch[place]) > largest)
                {
                    (best, largest) = (place, Math.Abs(scratch[place]));
                }
            }

            if (best >= 0)
            {
                Pivot(best, scratch);
                (basic[best], taken[best]) = (wanted[next], true);
            }
        }

        Work += 2L * Size * Size;
        return false;
    }

    public override void Combine(ReadOnlySpan<double> times, Span<double> result)
    {
        result = result[..Simd.Padded(Size)];
        result.Clear();
        for (int place = 0; place < Size; place++)
        {
            if (times[place] != 0)
            {
                Simd.AddMultiple(result, Line(place), times[place]);
            }
        }
    }

    public override void CopyFrom(BasisInverse other)
    {
        var from = (DenseInverse)other;
        Work += from.Size * from.Size / 6;
        Size = 0;
        Reserve(from.Size);
        Size = from.Size;
        for (int place = 0; place < Size; place++)
        {
            from.Line(place).CopyTo(Line(place));
        }

        other.Weight.AsSpan(0, Size).CopyTo(Weight);
    }

    public override void Apply(ReadOnlySpan<int> rows, ReadOnlySpan<double> factors, Span<double> result)
    {
        Work += rows.Length * Size / 2;
        result = result[..Size];
        result.Clear();
        (double[] all, int step) = (entries, stride);
        for (int entry = 0; entry < rows.Length; entry++)
        {
            double factor = factors[entry];
            for (int place = 0, at = rows[entry]; place < result.Length; place++, at += step)
            {
                result[place] += all[at] * factor;
            }
        }
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    public override void Pivot(int leaving, ReadOnlySpan<double> column)
    {
        Span<double> pivotLine = Line(leaving);
        double scale = 1 / column[leaving];
        for (int row = 0; row < pivotLine.Length; row++)
        {
            pivotLine[row] = Math.Abs(pivotLine[row]) < Tolerances.Negligible ? 0 : pivotLine[row] * scale;
        }

        Weight[leaving] *= scale * scale;
        int changed = 1;
        for (int place = 0; place < Size; place++)
        {
            if (Math.Abs(column[place]) > Tolerances.Negligible && place != leaving)
            {
                Weight[place] = Simd.AddMultipleAndMeasure(Line(place), pivotLine, -column[place]);
                changed++;
            }
        }

        Work += changed * Size / 6;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    public override void Append(LinearRow row, ReadOnlySpan<int> basic, int firstSlack)
    {
        Reserve(Size + 1);
        int last = Size++;
        if (Simd.Padded(Size) > Simd.Padded(last))
        {
            for (int place = 0; place < last; place++)
            {
                Line(place)[last..].Clear();
            }
        }

        Span<double> line = Line(last);
        line.Clear();
        line[last] = -1;
        Weight[last] = 1;
        for (int place = 0; place < last; place++)
        {
            if (basic[place] < firstSlack && row.Factor(basic[place]) is not 0 and double factor)
            {
                Weight[last] = Simd.AddMultipleAndMeasure(line, Line(place), factor);
            }
        }

        Work += 6 * Size;
    }

    public override void Remove(int row, int place)
    {
        int last = Size - 1;
        Line(last).CopyTo(Line(place));
        Weight[place] = Weight[last];
        for (int start = 0; start < last * stride; start += stride)
        {
            entries[start + row] = entries[start + last];
            entries[start + last] = 0;
        }

        Size = last;
        Work += 2 * Size;
    }

    private void Reserve(int size)
    {
        if (size <= stride)
        {
            return;
        }

        // An odd number of cache lines keeps a walk down a column from landing in one cache set.
        int wider = Simd.Padded(size + 16 + (size / 8)) | 8;
        double[] grown = GC.AllocateUninitializedArray<double>(wider * wider);
        for (int place = 0; place < Size; place++)
        {
            Line(place).CopyTo(grown.AsSpan(place * wider));
        }

        double[] weight = new double[wider];
        Weight.CopyTo(weight, 0);
        (entries, stride, Weight, scratch) = (grown, wider, weight, new double[wider]);
    }
}
