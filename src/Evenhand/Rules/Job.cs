using System.Diagnostics;
using Evenhand.Draws;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules;

/// <summary>One run of one rule. Whoever has found the unfair optimum already passes it as <paramref name="known"/>.</summary>
internal sealed class Job(string ruleId, Func<Lineup> lineUp, DivideOptions options, Deadline deadline, MaxWelfareResult? known)
{
    private readonly long start = Stopwatch.GetTimestamp();
    private TimeSpan lastReport;

    public Lineup Lineup { get; } = lineUp();

    /// <summary>The instance as the method meets it, in the order of the <see cref="Lineup"/>.</summary>
    public Instance Instance => Lineup.Instance;

    public DivideOptions Options => options;

    public Deadline Deadline => deadline;

    /// <summary>The property that a successful result must have, if there is one.</summary>
    public FairnessProperty? Promise { get; init; }

    public SearchSettings Settings { get; } = new(deadline, (int)Draw.FromSeed(options.SeedInUse).Key, options.Threads)
    {
        Parameters = options.Parameters,
    };

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    /// <summary>From the method's presolve if it did any, and else with a counted effort.</summary>
    public MaxWelfareResult FindMaxWelfare() =>
        known ??= MaxWelfareResult.Find(Instance, Settings with { WorkLimit = Tuning.Unfair.EffortForAPrice });

    /// <summary>Goes on with the highest welfare, from a rule's own solution, in a share of the time that the rule has left.</summary>
    public void FinishMaxWelfare(SearchSpace space, Solution? found, Rational? bound)
    {
        if (bound is { } proved)
        {
            space = space with { Presolved = space.Presolved with { Ceiling = (proved / space.Scale.CommonUnit).Floor() } };
        }

        SearchSettings settings = Settings with { Deadline = deadline.Portion(Tuning.Time.ShareForTheFlow) };
        known = MaxWelfareResult.Of(MaxWelfareSearch.Finish(space, found, settings).Presolved);
    }

    /// <summary>Presolves for a search, in at most this share of the time where that takes a search of its own.</summary>
    public SearchSpace Prepare(double shareOfTime)
    {
        int[][]? previous = options.Previous is { } earlier ? Lineup.BundlesInOrder(Changes.StillPossible(earlier, Lineup.Listed)) : null;
        SearchSpace space = MaxWelfareSearch.Prepare(new(Instance, Promise, previous), Settings, shareOfTime);
        known = MaxWelfareResult.Of(space.Presolved);
        return space;
    }

    /// <summary>Settings that report a search's progress, given how to read a solution and a finite bound in the user's terms.</summary>
    public SearchSettings Reporting(
        SearchSettings settings, string measure, Func<Solution, double> ofSolution, Func<double, double?> ofBound)
    {
        void Report(Solution? best, double bound)
        {
            if (Elapsed - lastReport >= Tuning.Time.BetweenReports && bound > double.NegativeInfinity)
            {
                lastReport = Elapsed;
                double? reached = best is null ? null : ofSolution(best);
                double? possible = ofBound(bound);
                options.Progress?.Report(new(ruleId, measure, reached, reached > possible ? reached : possible, lastReport));
            }
        }

        return options.Progress is null ? settings : settings with { Observer = Report };
    }
}
