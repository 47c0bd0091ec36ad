using System.Runtime.CompilerServices;

namespace Evenhand.Optimization;

/// <summary>A linear constraint, Lower ≤ terms ≤ Upper: a run of neighbouring columns and a few scattered ones. Immutable.</summary>
internal sealed class Row
{
    /// <summary>Creates the row. An infinite side is replaced by one that the columns' bounds imply, since the simplex wants every range finite.</summary>
    public Row(Columns columns, int runStart, double[] run, int[] scattered, double[] factors, double lower, double upper)
    {
        (RunStart, Run, Scattered, Factors) = (runStart, run, scattered, factors);
        for (int place = 0; place < run.Length; place++)
        {
            Mass += Math.Abs(run[place]) * columns.Reach(runStart + place);
        }

        for (int place = 0; place < scattered.Length; place++)
        {
            Mass += Math.Abs(factors[place]) * columns.Reach(scattered[place]);
        }

        double beyondReach = (2 * Mass) + 1;
        Lower = double.IsFinite(lower) ? lower : Math.Min(upper, 0) - beyondReach;
        Upper = double.IsFinite(upper) ? upper : Math.Max(lower, 0) + beyondReach;
        Mass += Math.Max(Math.Abs(Lower), Math.Abs(Upper));
    }

    public int RunStart { get; }

    public double[] Run { get; }

    public int[] Scattered { get; }

    public double[] Factors { get; }

    public double Lower { get; }

    public double Upper { get; }

    /// <summary>The largest that the terms and sides can be, without signs. It scales the rounding error of any sum over the row.</summary>
    public double Mass { get; }

    /// <summary>What the row stands for, if its maker needs to know it again.</summary>
    public object? Origin { get; init; }

    public double Factor(int column)
    {
        if ((uint)(column - RunStart) < (uint)Run.Length)
        {
            return Run[column - RunStart];
        }

        for (int place = 0; place < Scattered.Length; place++)
        {
            if (Scattered[place] == column)
            {
                return Factors[place];
            }
        }

        return 0;
    }

    public double Activity(double[] values)
    {
        double sum = Simd.Dot(Run, values.AsSpan(RunStart, Run.Length));
        for (int place = 0; place < Scattered.Length; place++)
        {
            sum += Factors[place] * values[Scattered[place]];
        }

        return sum;
    }

    [MethodImpl(Simd.OptimizedAtOnce)]
    public void AddTo(double[] target, double multiplier)
    {
        if (Run.Length > 0)
        {
            Simd.AddMultiple(target.AsSpan(RunStart, Run.Length), Run, multiplier);
        }

        (int[] scattered, double[] factors) = (Scattered, Factors);
        for (int place = 0; place < scattered.Length; place++)
        {
            target[scattered[place]] += multiplier * factors[place];
        }
    }
}
