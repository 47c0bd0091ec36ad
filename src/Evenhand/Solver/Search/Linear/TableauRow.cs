using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// How one basic variable moves with each of the others. In a large program few of them matter, so only the blocks of variables that a
/// row has touched are ever looked at.
/// </summary>
internal sealed class TableauRow
{
    private const int Block = LinearRow.Block;

    private double[] entries = [];
    private bool[] touched = [];

    // Runs of touched blocks, as their first variable and the one after their last.
    private readonly List<(int Start, int End)> runs = [];

    public double this[int variable] => entries[variable];

    /// <summary>Adds up the rows, each as often as the line says. Returns the effort of this and of using the result.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public long Compute(ReadOnlySpan<double> line, ReadOnlySpan<LinearRow> rows, int width, bool isSparse)
    {
        int variables = width + Simd.Padded(rows.Length);
        foreach ((int start, int end) in runs)
        {
            Array.Clear(entries, start, end - start);
        }

        runs.Clear();
        if (entries.Length < variables)
        {
            entries = new double[Simd.Padded(variables + 32 + (rows.Length / 4))];
            touched = new bool[(entries.Length / Block) + 1];
        }

        long work = 0;
        for (int row = 0; row < rows.Length; row++)
        {
            if (Math.Abs(line[row]) > Tolerances.Negligible)
            {
                rows[row].AddTo(entries, line[row]);
                entries[width + row] = -line[row];
                work += isSparse ? 20 + rows[row].Touch(touched) : 0;
                touched[(width + row) / Block] = isSparse;
            }
        }

        if (!isSparse)
        {
            runs.Add((0, variables));
            return 3 * width / 2;
        }

        for (int block = 0; touched.AsSpan(block).IndexOf(true) is >= 0 and int skipped;)
        {
            int start = block += skipped;
            for (; touched[block]; block++)
            {
                touched[block] = false;
            }

            runs.Add((start * Block, block * Block));
            work += 20 + ((block - start) * Block * 3 / 2);
        }

        return work;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    public void AddTo(double[] target, double multiplier)
    {
        foreach ((int start, int end) in runs)
        {
            Simd.AddMultiple(target.AsSpan(start, end - start), entries.AsSpan(start), multiplier);
        }
    }

    /// <summary>Lists the variables that can move the basic one with this sign, each with what that costs, and returns how many.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public int ListCandidates(double[] direction, double sign, double[] gains, int[] found, double[] costs)
    {
        const int VectorsInAMask = 64 / Simd.Lanes;
        double[] row = entries;
        Span<Vector256<double>> vectors = Simd.Vectors(row);
        Span<Vector256<double>> directions = Simd.Vectors(direction);
        int count = 0;
        foreach ((int start, int end) in runs)
        {
            for (int first = start / Simd.Lanes; first < end / Simd.Lanes; first += VectorsInAMask)
            {
                ulong eligible = 0;
                for (int index = Math.Min(first + VectorsInAMask, end / Simd.Lanes) - 1; index >= first; index--)
                {
                    Vector256<double> pull = vectors[index] * directions[index] * sign;
                    Vector256<double> pulls = Vector256.GreaterThan(pull, Vector256.Create(Tolerances.SmallestPivot));
                    eligible = (eligible << Simd.Lanes) | pulls.ExtractMostSignificantBits();
                }

                for (; eligible != 0; eligible &= eligible - 1)
                {
                    int variable = (first * Simd.Lanes) + BitOperations.TrailingZeroCount(eligible);

                    // The width makes the larger pivot win a tie.
                    costs[count] = (Math.Abs(gains[variable]) + Tolerances.TieWidth) / Math.Abs(row[variable]);
                    found[count++] = variable;
                }
            }
        }

        return count;
    }
}
