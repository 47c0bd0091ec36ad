using Evenhand.Instances;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Linear;

/// <summary>
/// Mixed-integer rounding of one row of unequal weights, such as hours (Marchand and Wolsey). It finds cover inequalities among others.
/// The row is divided by the weight of one of the edges in use, with those edges measured down from their upper bounds. The cut is
/// worked out in whole numbers, so it is exact.
/// </summary>
/// <param name="formulation">The program.</param>
/// <param name="edges">The row's columns.</param>
/// <param name="weights">Their weights.</param>
/// <param name="most">The row is their sum at most this.</param>
internal sealed class KnapsackCuts(Formulation formulation, int[] edges, long[] weights, long most)
{
    // The breach of a cut over its length, below which it is not worth a row.
    private const double LeastDepth = 0.03;

    public int Length => edges.Length;

    /// <summary>The deepest cut at these values, or null.</summary>
    public LinearRow? Separate(double[] values)
    {
        Span<int> used = edges.Length <= 256 ? stackalloc int[edges.Length] : new int[edges.Length];
        (int count, bool isWhole) = (0, true);
        for (int place = 0; place < edges.Length; place++)
        {
            double value = values[edges[place]];
            used[count] = place;
            count += value > Tolerances.Fractional ? 1 : 0;
            isWhole &= Math.Abs(value - Math.Round(value)) < Tolerances.Fractional;
        }

        (double depth, long divisor, double from) = (LeastDepth, 0, 0);
        foreach (double fromAbove in isWhole ? [] : (ReadOnlySpan<double>)[0.01, 0.5, 0.99])
        {
            foreach (int place in used[..count])
            {
                long tried = Math.Abs(weights[place]);
                if (tried != divisor || fromAbove != from)
                {
                    (depth, divisor, from) = Round(values, used[..count], tried, fromAbove, []) is var (side, activity, length)
                        && (activity - side) / length > depth
                        ? ((activity - side) / length, tried, fromAbove)
                        : (depth, divisor, from);
                }
            }
        }

        if (divisor == 0)
        {
            return null;
        }

        double[] factors = new double[edges.Length];
        double upper = Round(values, Arithmetic.Indexes(edges.Length), divisor, from, factors).Side;
        double size = Formulation.Shrink(factors.Max(Math.Abs));
        return formulation.Scattered(edges, Array.ConvertAll(factors, factor => factor * size), double.NegativeInfinity, upper * size);
    }

    /// <summary>The cut over these places, among which are all the edges in use.</summary>
    private (long Side, double Activity, double Length) Round(
        double[] values, ReadOnlySpan<int> places, long divisor, double fromAbove, Span<double> factors)
    {
        List<double> uppers = formulation.Columns.Upper;
        long Origin(int place) => values[edges[place]] > fromAbove * uppers[edges[place]] ? (long)uppers[edges[place]] : 0;
        long bound = most;
        foreach (int place in places)
        {
            bound -= weights[place] * Origin(place);
        }

        long rest = Remainder(bound, divisor);
        long Rounded(long figure) =>
            ((figure - Remainder(figure, divisor)) / divisor * (divisor - rest)) + Math.Max(0, Remainder(figure, divisor) - rest);
        (long side, double activity, double squares) = (Rounded(bound), 0, 1);
        foreach (int place in places)
        {
            long factor = Origin(place) > 0 ? -Rounded(-weights[place]) : Rounded(weights[place]);
            side += factor * Origin(place);
            activity += factor * values[edges[place]];
            squares += (double)factor * factor;
            if (!factors.IsEmpty)
            {
                factors[place] = factor;
            }
        }

        return (side, activity, Math.Sqrt(squares));
    }

    private static long Remainder(long figure, long divisor) => ((figure % divisor) + divisor) % divisor;
}
