using System.Runtime.CompilerServices;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// A linear constraint, Lower ≤ terms ≤ Upper: up to two runs of neighbouring columns and a few scattered ones. Immutable.
/// </summary>
internal sealed class LinearRow
{
    /// <summary>The columns that <see cref="Touch"/> marks together.</summary>
    public const int Block = 8;

    private readonly Run first;
    private readonly Run second;
    private readonly int[] scattered;
    private readonly double[] factors;

    /// <summary>An infinite side is replaced by one that the columns' bounds imply, since the simplex wants every range finite.</summary>
    public LinearRow(Columns columns, Run first, Run second, int[] scattered, double[] factors, double lower, double upper)
    {
        this.first = first;
        this.second = second;
        this.scattered = scattered;
        this.factors = factors;
        Mass = first.Mass(columns) + second.Mass(columns);
        for (int place = 0; place < scattered.Length; place++)
        {
            Mass += Math.Abs(factors[place]) * columns.Reach(scattered[place]);
        }

        double beyondReach = (2 * Mass) + 1;
        Lower = double.IsFinite(lower) ? lower : Math.Min(upper, 0) - beyondReach;
        Upper = double.IsFinite(upper) ? upper : Math.Max(lower, 0) + beyondReach;
        Mass += Math.Max(Math.Abs(Lower), Math.Abs(Upper));
    }

    public double Lower { get; }

    public double Upper { get; }

    /// <summary>The largest that the terms and sides can be, without signs. It scales the rounding error of any sum over the row.</summary>
    public double Mass { get; }

    /// <summary>How many factors it keeps.</summary>
    public int Length => first.Factors.Length + second.Factors.Length + scattered.Length;

    /// <summary>What the row stands for, if its maker needs to know it again.</summary>
    public object? Origin { get; init; }

    /// <summary>The column that the row gives the value of, and that no other row defines; -1 for none.</summary>
    public int Defines { get; init; } = -1;

    /// <summary>One of the <see cref="Length"/> terms.</summary>
    public (int Column, double Factor) Term(int place)
    {
        int inSecond = place - first.Factors.Length;
        int inScattered = inSecond - second.Factors.Length;
        return inSecond < 0 ? (first.Start + place, first.Factors[place])
            : inScattered < 0 ? (second.Start + inSecond, second.Factors[inSecond])
            : (scattered[inScattered], factors[inScattered]);
    }

    public double Factor(int column)
    {
        if ((uint)(column - first.Start) < (uint)first.Factors.Length)
        {
            return first.Factors[column - first.Start];
        }

        if ((uint)(column - second.Start) < (uint)second.Factors.Length)
        {
            return second.Factors[column - second.Start];
        }

        return scattered.AsSpan().IndexOf(column) is >= 0 and int place ? factors[place] : 0;
    }

    public double Activity(double[] values)
    {
        double sum = first.Dot(values) + second.Dot(values);
        for (int place = 0; place < scattered.Length; place++)
        {
            sum += factors[place] * values[scattered[place]];
        }

        return sum;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    public void AddTo(double[] target, double multiplier)
    {
        first.AddTo(target, multiplier);
        second.AddTo(target, multiplier);
        (int[] columns, double[] ofColumns) = (scattered, factors);
        for (int place = 0; place < columns.Length; place++)
        {
            target[columns[place]] += multiplier * ofColumns[place];
        }
    }

    /// <summary>Marks the blocks of its columns, and returns the effort of that and of <see cref="AddTo"/>.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public int Touch(bool[] blocks)
    {
        first.Touch(blocks);
        second.Touch(blocks);
        foreach (int column in scattered)
        {
            blocks[(uint)column / Block] = true;
        }

        return (Length / 2) + (3 * scattered.Length);
    }

    /// <summary>The factors of neighbouring columns.</summary>
    public readonly record struct Run(int Start, double[] Factors)
    {
        public static Run None => new(0, []);

        public double Dot(double[] values) => Factors.Length == 0 ? 0 : Simd.Dot(Factors, values.AsSpan(Start, Factors.Length));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTo(double[] target, double multiplier)
        {
            if (Factors.Length > 0)
            {
                Simd.AddMultiple(target.AsSpan(Start, Factors.Length), Factors, multiplier);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Touch(bool[] blocks)
        {
            if (Factors.Length > 0)
            {
                blocks.AsSpan((Start / Block)..(((Start + Factors.Length - 1) / Block) + 1)).Fill(true);
            }
        }

        public double Mass(Columns columns)
        {
            double mass = 0;
            for (int place = 0; place < Factors.Length; place++)
            {
                mass += Math.Abs(Factors[place]) * columns.Reach(Start + place);
            }

            return mass;
        }
    }
}
