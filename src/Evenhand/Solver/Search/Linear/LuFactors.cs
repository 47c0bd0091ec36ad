using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Evenhand.Solver.Control;
using Entry = Evenhand.Solver.Search.Linear.SparseLines.Entry;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// Gaussian elimination of a sparse square matrix. Rows and columns with one entry go first, since they fill nothing in. Of the rest,
/// the shortest column goes next, on its shortest row among those with a large entry (after Markowitz).
/// </summary>
internal sealed class LuFactors
{
    private const double LeastPartOfTheLargest = 0.1;

    // For each step: the pivot, and the rest of its row. For the steps that have any: the multiples of it taken from other rows.
    private readonly List<(int Row, int Column, double Pivot)> steps = [];
    private readonly SparseLines upper = new();
    private readonly SparseLines upperByColumn = new();
    private readonly SparseLines lower = new();
    private readonly List<int> rowOfLower = [];

    // Used only while factoring. A count is -1 once its row or column has been pivoted on.
    private readonly SparseLines byRow = new();
    private readonly Stack<int> singles = [];
    private readonly List<List<Entry>> openRows = [];
    private readonly List<List<int>> openColumns = [];
    private int[] inRow = [];
    private int[] inColumn = [];
    private double[] scatter = [];

    public long Size => steps.Count + upper.Entries + lower.Entries;

    /// <summary>Returns the columns that turned out to depend on the others, each with a row that found no pivot.</summary>
    public List<(int Column, int Row)> Factor(SparseLines columns)
    {
        int size = columns.Count;
        byRow.Transpose(columns, size);
        if (inRow.Length < size)
        {
            (inRow, inColumn, scatter) = (new int[2 * size], new int[2 * size], new double[2 * size]);
        }

        steps.Clear();
        upper.Clear();
        lower.Clear();
        rowOfLower.Clear();
        PeelSingles(columns);
        List<int> dependent = Eliminate(columns);
        upperByColumn.Transpose(upper, size);
        return dependent.Count == 0 ? [] : [.. dependent.Zip(Enumerable.Range(0, size).Where(row => inRow[row] >= 0))];
    }

    public void CopyFrom(LuFactors other)
    {
        steps.Clear();
        steps.AddRange(other.steps);
        rowOfLower.Clear();
        rowOfLower.AddRange(other.rowOfLower);
        upper.CopyFrom(other.upper);
        upperByColumn.CopyFrom(other.upperByColumn);
        lower.CopyFrom(other.lower);
    }

    /// <summary>Finds the columns' multiples that add up to a vector by row, which it leaves all 0.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public void Solve(double[] byRows, double[] byColumns)
    {
        ReadOnlySpan<(int Row, int Column, double Pivot)> all = CollectionsMarshal.AsSpan(steps);
        ReadOnlySpan<int> pivotRows = CollectionsMarshal.AsSpan(rowOfLower);
        for (int line = 0; line < pivotRows.Length; line++)
        {
            if (byRows[pivotRows[line]] is not 0 and double amount)
            {
                lower.Subtract(line, amount, byRows);
            }
        }

        Array.Clear(byColumns, 0, all.Length);
        for (int step = all.Length - 1; step >= 0; step--)
        {
            if (byRows[all[step].Row] is not 0 and double amount)
            {
                (int row, int column, double pivot) = all[step];
                byRows[row] = 0;
                amount = byColumns[column] = Math.Abs(amount) < Tolerances.Negligible ? 0 : amount / pivot;
                foreach (Entry entry in amount == 0 ? [] : upperByColumn[column])
                {
                    byRows[all[entry.Index].Row] -= entry.Value * amount;
                }
            }
        }
    }

    /// <summary>The same for the transposed matrix.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public void SolveTransposed(double[] byColumns, double[] byRows)
    {
        ReadOnlySpan<(int Row, int Column, double Pivot)> all = CollectionsMarshal.AsSpan(steps);
        Array.Clear(byRows, 0, all.Length);
        for (int step = 0; step < all.Length; step++)
        {
            if (byColumns[all[step].Column] is not 0 and double amount)
            {
                byColumns[all[step].Column] = 0;
                if (Math.Abs(amount) >= Tolerances.Negligible)
                {
                    upper.Subtract(step, byRows[all[step].Row] = amount / all[step].Pivot, byColumns);
                }
            }
        }

        for (int line = rowOfLower.Count - 1; line >= 0; line--)
        {
            byRows[rowOfLower[line]] -= lower.Dot(line, byRows);
        }
    }

    /// <summary>The stack holds columns, and rows as their complements.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    private void PeelSingles(SparseLines columns)
    {
        for (int index = 0; index < columns.Count; index++)
        {
            inRow[index] = byRow[index].Length + 1;
            Shorten(inRow, index, ~index);
        }

        for (int index = 0; index < columns.Count; index++)
        {
            inColumn[index] = columns[index].Length + 1;
            Shorten(inColumn, index, index);
        }

        while (singles.TryPop(out int single))
        {
            bool isRow = single < 0;
            Entry only = default;
            foreach (Entry entry in (isRow ? inRow[~single] : inColumn[single]) != 1 ? [] : isRow ? byRow[~single] : columns[single])
            {
                only = (isRow ? inColumn : inRow)[entry.Index] >= 0 ? entry : only;
            }

            if (Math.Abs(only.Value) < Tolerances.TinyPivot)
            {
                continue;
            }

            (int row, int column) = isRow ? (~single, only.Index) : (only.Index, single);
            inRow[row] = inColumn[column] = -1;
            foreach (Entry entry in isRow ? columns[column] : byRow[row])
            {
                if (Shorten(isRow ? inRow : inColumn, entry.Index, isRow ? ~entry.Index : entry.Index))
                {
                    (isRow ? lower : upper).Add(entry.Index, isRow ? entry.Value / only.Value : entry.Value);
                }
            }

            EndStep(row, column, only.Value, hasMultiples: isRow);
        }
    }

    /// <summary>False if the row or column has been pivoted on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Shorten(int[] counts, int index, int single)
    {
        if (counts[index] > 0 && --counts[index] == 1)
        {
            singles.Push(single);
        }

        return counts[index] >= 0;
    }

    private void EndStep(int row, int column, double pivot, bool hasMultiples)
    {
        steps.Add((row, column, pivot));
        upper.EndLine();
        if (hasMultiples)
        {
            lower.EndLine();
            rowOfLower.Add(row);
        }
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private List<int> Eliminate(SparseLines columns)
    {
        PriorityQueue<int, int> shortest = OpenTheRest(columns);
        List<int> dependent = [];
        while (shortest.TryDequeue(out int column, out int length))
        {
            if (inColumn[column] != length)
            {
                continue;
            }

            inColumn[column] = -1;
            List<int> rows = openColumns[column];
            rows.RemoveAll(row => inRow[row] < 0);
            double[] entries = [.. rows.ConvertAll(row => TakeEntry(openRows[row], column))];
            double least =
                Math.Max(Tolerances.SmallestRebuildingPivot, LeastPartOfTheLargest * entries.Select(Math.Abs).DefaultIfEmpty().Max());
            int best = -1;
            for (int place = 0; place < entries.Length; place++)
            {
                best = Math.Abs(entries[place]) >= least && (best < 0 || openRows[rows[place]].Count < openRows[rows[best]].Count)
                    ? place
                    : best;
            }

            if (best < 0)
            {
                dependent.Add(column);
                continue;
            }

            List<Entry> pivotRow = openRows[rows[best]];
            inRow[rows[best]] = -1;
            for (int place = 0; place < entries.Length; place++)
            {
                if (place != best && entries[place] != 0)
                {
                    lower.Add(rows[place], entries[place] / entries[best]);
                    Subtract(pivotRow, entries[place] / entries[best], rows[place]);
                }
            }

            foreach ((int other, double value) in pivotRow)
            {
                upper.Add(other, value);
                shortest.Enqueue(other, --inColumn[other]);
            }

            EndStep(rows[best], column, entries[best], hasMultiples: entries.Length > 1);
        }

        return dependent;
    }

    private PriorityQueue<int, int> OpenTheRest(SparseLines columns)
    {
        PriorityQueue<int, int> shortest = new();
        for (int index = openRows.Count; index < columns.Count; index++)
        {
            openRows.Add([]);
            openColumns.Add([]);
        }

        for (int index = 0; index < columns.Count; index++)
        {
            openRows[index].Clear();
            openColumns[index].Clear();
        }

        for (int column = 0; column < columns.Count; column++)
        {
            if (inColumn[column] < 0)
            {
                continue;
            }

            shortest.Enqueue(column, inColumn[column]);
            foreach ((int row, double value) in columns[column])
            {
                if (inRow[row] >= 0)
                {
                    openRows[row].Add(new(column, value));
                    openColumns[column].Add(row);
                }
            }
        }

        return shortest;
    }

    private static double TakeEntry(List<Entry> row, int column)
    {
        int place = 0;
        while (row[place].Index != column)
        {
            place++;
        }

        double value = row[place].Value;
        row[place] = row[^1];
        row.RemoveAt(row.Count - 1);
        return value;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    private void Subtract(List<Entry> pivotRow, double times, int row)
    {
        foreach ((int column, double value) in pivotRow)
        {
            scatter[column] = value * times;
        }

        foreach (ref Entry entry in CollectionsMarshal.AsSpan(openRows[row]))
        {
            (entry, scatter[entry.Index]) = (new(entry.Index, entry.Value - scatter[entry.Index]), 0);
        }

        foreach ((int column, _) in pivotRow)
        {
            if (scatter[column] != 0)
            {
                openRows[row].Add(new(column, -scatter[column]));
                openColumns[column].Add(row);
                inColumn[column]++;
                scatter[column] = 0;
            }
        }
    }
}
