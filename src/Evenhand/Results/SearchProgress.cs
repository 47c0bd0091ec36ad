namespace Evenhand;

/// <summary>The state of a running search.</summary>
public sealed class SearchProgress
{
    internal SearchProgress(string ruleId, string measure, double? best, double? bound, TimeSpan elapsed)
    {
        RuleId = ruleId;
        Measure = measure;
        Best = best;
        Bound = bound;
        Elapsed = elapsed;
    }

    /// <summary>The rule that is searching.</summary>
    public string RuleId { get; }

    /// <summary>What <see cref="Best"/> and <see cref="Bound"/> measure, in a few words, such as "welfare".</summary>
    public string Measure { get; }

    /// <summary>The best found so far, rounded; null if nothing meets the request yet.</summary>
    public double? Best { get; }

    /// <summary>What cannot be beaten, rounded; null if not known yet.</summary>
    public double? Bound { get; }

    /// <summary>The time since the rule started.</summary>
    public TimeSpan Elapsed { get; }
}
