using System.Numerics;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>
/// Finds points of the trade-off by the ε-constraint method: the highest welfare under a cap on envy, then the least envy at it.
/// </summary>
internal sealed class TradeoffMethod(int mostPoints) : LeastEnvyMethod
{
    /// <summary>After a run, whether every gap between its points was shown to be empty.</summary>
    public bool FoundAll { get; private set; }

    protected override Aim Pursue(Job job, SearchSpace space)
    {
        Aim richest = MaximizeWelfare(job, space, Within(job, Tuning.Time.EndOfATradeoff) with { WantsLeastEnvious = true });
        if (richest.Result.Best is not { } best)
        {
            return richest;
        }

        List<Point> points = [Settle(job, space, richest, best)];
        Aim fairest = Search(job, space with { Known = points[0].Solution }, Within(job, Tuning.Time.EndOfATradeoff));
        Insert(points, PointOf(space, fairest, fairest.Result.Best ?? best));
        while (points.Count < mostPoints && !job.Deadline.HasPassed && WidestOpenGap(points) is int gap)
        {
            Fill(job, space, points, gap);
        }

        FoundAll = WidestOpenGap(points) is null && fairest.Result.IsProved;
        return points[0].Aim with { Others = [.. points.Skip(1).Select(point => point.Aim)] };
    }

    private static SearchSettings Within(Job job, double share) => job.Settings with { Deadline = job.Deadline.Portion(share) };

    private static int? WidestOpenGap(List<Point> points) => Enumerable.Range(0, points.Count - 1)
        .Where(gap => points[gap].Envy > points[gap + 1].BestUpTo)
        .Select(gap => (int?)gap)
        .MaxBy(gap => points[gap ?? 0].Envy - points[(gap ?? 0) + 1].BestUpTo);

    /// <summary>Looks at the middle of the gap first, for a spread, and then just below its upper end.</summary>
    private static void Fill(Job job, SearchSpace space, List<Point> points, int gap)
    {
        (Point upper, Point lower) = (points[gap], points[gap + 1]);
        bool strict = lower.BestUpTo > lower.Envy;
        Rational cap = strict ? upper.Envy : (upper.Envy + lower.Envy) / 2;
        SearchSpace capped = space.With(ThresholdSearch.Capped(space.Model, cap, strict)) with { Known = lower.Solution };
        Aim aim = MaximizeWelfare(job, capped, Within(job, Tuning.Time.PointOfATradeoff));
        Solution found = aim.Result.Best ?? lower.Solution;
        if (space.Total(found) > lower.Welfare)
        {
            Insert(points, Settle(job, space, aim, found) with { BestUpTo = cap });
        }
        else
        {
            Aim kept = lower.Aim with { Result = lower.Aim.Result with { IsProved = lower.Aim.Result.IsProved && aim.Result.IsProved } };
            points[gap + 1] = lower with { BestUpTo = cap, Aim = kept };
        }
    }

    private static Point Settle(Job job, SearchSpace space, Aim aim, Solution best)
    {
        var search = ThresholdSearch.OnEnvy(space.Model, Within(job, Tuning.Time.PointOfATradeoff), space.Total(best));
        (Solution found, Rational envy, Rational bound) = search.Run(space with { Known = best }, ideal: 0);
        return PointOf(space, aim with { Result = aim.Result with { IsProved = aim.Result.IsProved && envy == bound } }, found);
    }

    private static Point PointOf(SearchSpace space, Aim aim, Solution solution)
    {
        Rational envy = EnvyPairs.GreatestEnvy(space.Model, solution);
        aim = new(aim.Result with { Best = solution }, null, null)
        {
            Model = ThresholdSearch.Capped(space.Model, envy, strict: false),
            LeastEnvyFirst = true,
        };
        return new(aim, solution, space.Total(solution), envy) { BestUpTo = envy };
    }

    /// <summary>Keeps the points in order. Where a search was stopped, a later point may beat an earlier one.</summary>
    private static void Insert(List<Point> points, Point point)
    {
        if (!points.Exists(other => other.Welfare >= point.Welfare && other.Envy <= point.Envy))
        {
            points.RemoveAll(other => other.Welfare <= point.Welfare && other.Envy >= point.Envy);
            points.Add(point);
            points.Sort((left, right) => right.Envy.CompareTo(left.Envy));
        }
    }

    private sealed record Point(Aim Aim, Solution Solution, BigInteger Welfare, Rational Envy)
    {
        /// <summary>The envy up to which nothing of higher welfare was found.</summary>
        public Rational BestUpTo { get; init; }
    }
}
