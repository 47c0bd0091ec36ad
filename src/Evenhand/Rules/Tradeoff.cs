using Evenhand.Rules;
using Evenhand.Rules.Optimizing;

namespace Evenhand;

/// <summary>
/// The EF1 divisions between the highest welfare and the least envy: those that no other beats on one without losing on the other.
/// </summary>
public sealed class Tradeoff
{
    private Tradeoff(Instance instance, IReadOnlyList<Division> points, Division? failure, bool isComplete)
    {
        Instance = instance;
        Points = points;
        Failure = failure;
        IsComplete = isComplete;
    }

    /// <summary>The instance divided.</summary>
    public Instance Instance { get; }

    /// <summary>From the highest welfare to the least envy. The status of each is optimal if it is proved that nothing beats it.</summary>
    public IReadOnlyList<Division> Points { get; }

    /// <summary>When there are no points, the result that says why.</summary>
    public Division? Failure { get; }

    /// <summary>Whether it is proved that there are no others. If not, the points are a spread between the two ends.</summary>
    public bool IsComplete { get; }

    /// <summary>
    /// Finds both ends, and then fills the widest gaps in envy until there are <paramref name="mostPoints"/> or the time is up.
    /// </summary>
    /// <exception cref="UnsupportedInstanceException">The rule least-envy refuses the instance.</exception>
    public static Tradeoff Run(
        Instance instance, DivideOptions? options = null, int mostPoints = 12, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(mostPoints, 2);
        if (Rule.LeastEnvy.RefusalOf(instance, options ??= new()) is { } refusal)
        {
            throw new UnsupportedInstanceException(refusal);
        }

        Job job = Rule.LeastEnvy.Start(instance, options, null, cancellationToken);
        var method = new TradeoffMethod(mostPoints);
        Outcome outcome = method.Run(job);
        if (outcome.Cause is not null)
        {
            Division failure = Inspection.Conclude(Rule.BestEf1, job, outcome);
            return new(instance, [], failure, failure.Status == DivisionStatus.Infeasible);
        }

        Outcome[] outcomes = [outcome, .. outcome.Others];
        Division[] points = [.. outcomes.Select(point => Inspection.Conclude(Rule.LeastEnvy, job, point))];
        bool isProved = Array.TrueForAll(points, point => point.Status == DivisionStatus.Optimal);
        return new(instance, points.AsReadOnly(), null, method.FoundAll && isProved);
    }
}
