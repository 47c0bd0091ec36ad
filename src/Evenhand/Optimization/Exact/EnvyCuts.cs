using System.Collections.Concurrent;

namespace Evenhand.Optimization;

/// <summary>
/// Builds the rows that stand for "i does not envy j". With x for j's edges and v for i's values, for any threshold t,
/// <c>Σ min(v, t)·x − t ≤ i's utility</c> holds under EF1: if j has an item worth t or more, the left side is at most her bundle
/// less its best item, and otherwise t is more than that item. With t the value of j's best item the row is exact,
/// so these rows replace the textbook's variable for every (agent, other, item).
/// </summary>
internal sealed class EnvyCuts(Formulation formulation)
{
    private const long MostFactorsKept = 8_000_000;

    private readonly ConcurrentDictionary<(int Agent, int Other, long Threshold), Row> built = new();
    private int count;

    /// <summary>The EF1 row; under envy-freeness, the one row that sets nothing aside.</summary>
    public Row Whole(int agent, int other, long threshold)
    {
        if (!built.TryGetValue((agent, other, threshold), out Row? row))
        {
            row = Build(agent, other, threshold, null, -1);
            if ((long)Interlocked.Increment(ref count) * row.Run.Length < MostFactorsKept)
            {
                built[(agent, other, threshold)] = row;
            }
        }

        return row;
    }

    /// <summary>
    /// The general row. It counts only the edges in <paramref name="counted"/> (null for all), which is how an agent's load limit is honoured.
    /// Under EFX, holding the edge <paramref name="least"/> (-1 for none) shrinks what is set aside from the threshold to that item's value.
    /// </summary>
    public Row Build(int agent, int other, long threshold, List<int>? counted, int least)
    {
        Problem problem = formulation.Problem;
        long[] values = problem.Values[agent];
        double ratio = (double)problem.Weight[agent] / problem.Weight[other];
        double shrink = 1 / Math.Max(1, ratio);
        double size = formulation.UnitSize[agent] * ratio * shrink;
        ReadOnlySpan<int> kinds = formulation.KindsOf(other);
        int first = formulation.FirstEdge(other);
        double[] run = new double[kinds.Length];
        for (int index = 0; index < (counted?.Count ?? run.Length); index++)
        {
            int place = counted is null ? index : counted[index] - first;
            run[place] = Math.Min(values[kinds[place]], threshold) * size;
        }

        if (least >= 0)
        {
            run[least - first] = threshold * size;
        }

        double setAside = problem.Fairness == FairnessProperty.EnvyFree ? 0 : threshold * size;
        return formulation.OverEdges(other, run, formulation.Utility(agent), shrink, double.NegativeInfinity, setAside);
    }
}
