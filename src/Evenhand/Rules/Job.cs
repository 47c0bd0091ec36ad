using System.Diagnostics;
using Evenhand.Optimization;

namespace Evenhand;

/// <summary>One run of one rule.</summary>
internal sealed class Job(string ruleId, Instance instance, DivideOptions options, Deadline deadline)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public Instance Instance => instance;

    public Deadline Deadline => deadline;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public void Report(string measure, double? best, double? bound) => options.Progress?.Report(new(ruleId, measure, best, bound, Elapsed));
}
