using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

// Solving with the basis, and rebuilding it when rounding errors have had time to grow.
internal sealed partial class Simplex
{
    // Scratch: one column in terms of the basis, one variable's entries in the rows, and what has been added to each row.
    private double[] basisColumn = [];
    private int[] entryRows = [];
    private double[] entryFactors = [];
    private double[] rowShift = [];

    /// <summary>Recomputes the inverse, the duals and the values from the list of basic variables.</summary>
    public void Refresh()
    {
        RebuildInverse();
        Recompute();
    }

    private void EnsureInverse()
    {
        if (inverse.IsStale && !RebuildInverse())
        {
            Recompute();
        }
    }

    private void Recompute()
    {
        RecomputeReducedGains();
        for (int variable = 0; variable < Width + RowCount; variable++)
        {
            if (placeOf[variable] != NotBasic)
            {
                value[variable] = reducedGain[variable] = direction[variable] = 0;
                continue;
            }

            bool atUpper = Math.Abs(reducedGain[variable]) > Tolerances.NoGain ? reducedGain[variable] > 0 : direction[variable] < 0;
            value[variable] = atUpper ? upper[variable] : lower[variable];
            direction[variable] = lower[variable] == upper[variable] ? 0 : atUpper ? -1 : 1;
        }

        for (int row = 0; row < RowCount; row++)
        {
            rowShift[row] = rows[row].Activity(value) - value[Width + row];
        }

        AbsorbRowShift();
        Objective = Simd.Dot(Program.SteeringGain, value);
        pivotsSinceRefresh = 0;
        Work += 8L * Width;
    }

    /// <summary>Returns whether the basis is as it was.</summary>
    private bool RebuildInverse()
    {
        bool isAsItWas = inverse.Rebuild(basic.AsSpan(0, RowCount), Width, ReadColumn);
        if (!isAsItWas)
        {
            Array.Fill(placeOf, NotBasic);
            for (int place = 0; place < RowCount; place++)
            {
                placeOf[basic[place]] = place;
            }
        }

        return isAsItWas;
    }

    private void RecomputeReducedGains()
    {
        Program.SteeringGain.CopyTo(reducedGain, 0);
        Span<double> duals = reducedGain.AsSpan(Width, Simd.Padded(RowCount));
        duals.Clear();
        for (int place = 0; place < RowCount; place++)
        {
            basisColumn[place] = basic[place] < Width ? Program.SteeringGain[basic[place]] : 0;
        }

        inverse.Combine(basisColumn, duals);
        for (int row = 0; row < RowCount; row++)
        {
            rows[row].AddTo(reducedGain, -duals[row]);
        }
    }

    /// <inheritdoc cref="BasisInverse.ColumnReader"/>
    private int ReadColumn(int variable, Span<int> inRows, Span<double> factors)
    {
        if (variable >= Width)
        {
            (inRows[0], factors[0]) = (variable - Width, -1);
            return 1;
        }

        int count = 0;
        foreach (SparseLines.Entry entry in Program.ByColumn[variable])
        {
            (inRows[count], factors[count]) = entry;
            count++;
        }

        if (cutIndex is not null)
        {
            Work += cutIndexIsStale ? cutIndex.Update(Rows[Program.Rows.Length..], Program.Rows.Length) : 0;
            cutIndexIsStale = false;
            return count + cutIndex.Read(variable, inRows[count..], factors[count..]);
        }

        for (int row = Program.Rows.Length; row < RowCount; row++)
        {
            if (rows[row].Factor(variable) is not 0 and double factor)
            {
                (inRows[count], factors[count]) = (row, factor);
                count++;
            }
        }

        return count;
    }

    /// <summary>Sets <see cref="basisColumn"/> to how fast each basic variable falls as this one rises.</summary>
    private void ExpressInBasis(int variable)
    {
        int count = ReadColumn(variable, entryRows, entryFactors);
        inverse.Apply(entryRows.AsSpan(0, count), entryFactors, basisColumn);
    }

    private void MoveBasics(double shift)
    {
        (double[] values, int[] variables) = (value, basic);
        ReadOnlySpan<double> column = basisColumn.AsSpan(0, RowCount);
        for (int place = 0; place < column.Length; place++)
        {
            values[variables[place]] -= column[place] * shift;
        }
    }

    /// <summary>Moves the basic variables to cancel what the others have added to each row.</summary>
    private void AbsorbRowShift()
    {
        int count = 0;
        for (int row = 0; row < RowCount; row++)
        {
            if (rowShift[row] != 0)
            {
                (entryRows[count], entryFactors[count], rowShift[row]) = (row, rowShift[row], 0);
                count++;
            }
        }

        inverse.Apply(entryRows.AsSpan(0, count), entryFactors, basisColumn);
        MoveBasics(1);
    }
}
