using System.Numerics;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Local;
using static Evenhand.Solver.Control.Tuning.Time;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// Settles, one after another, what comes before a rule's own aim: a budget of changes, the highest floor, the fewest changes, even
/// loads. Each becomes a constraint on all that follows.
/// </summary>
internal sealed class PrioritySearch(SearchSpace start, SearchSettings settings)
{
    /// <summary>The space that is left. Once a step has run, its known solution is one that the model accepts.</summary>
    public SearchSpace Space { get; private set; } = start;

    /// <summary>Whether every step so far was proved.</summary>
    public bool IsProved { get; private set; } = true;

    /// <summary>The search that found nothing acceptable, after which no other runs.</summary>
    public SearchResult? Failure { get; private set; }

    /// <summary>Makes sure that there is a known solution.</summary>
    public void FindAny()
    {
        if (Failure is null && Space.Known is null)
        {
            Adopt(Space.FindAny(settings with { WantsLeastEnvious = true }));
        }
    }

    /// <summary>Returns the highest floor found, or null after a failure.</summary>
    public Rational? RaiseFloor()
    {
        FindAny();
        if (Failure is not null)
        {
            return null;
        }

        SparseModel model = Space.Model;
        Rational mean = Space.Scale.Worth(Space.Presolved.Ceiling) / model.Agents;
        (Solution best, Rational measure, Rational bound) = ThresholdSearch.OnLowestValue(model, Portion()).Run(Space, -mean);
        IsProved &= measure == bound;
        Space = Space.With(model with { Floors = model.FloorsAt(_ => -measure) }) with { Known = best };
        return -measure;
    }

    /// <summary>
    /// Makes the least that was found, or <paramref name="allowed"/> if that is more, the budget. Returns it, or null after a failure.
    /// </summary>
    public BigInteger? Minimize(Penalty penalty, BigInteger allowed)
    {
        if (Failure is not null)
        {
            return null;
        }

        SparseModel model = Space.Model;
        SearchSpace penalised = Restrict(model with { Penalties = [.. model.Penalties, penalty] });
        penalised = penalised with { Known = Space.Known ?? (penalised.HighestWelfare is null ? Space.HighestWelfare : null) };
        var goal = new PenaltyGoal(penalised.Model, BigInteger.Max(allowed, penalised.Presolved.LeastPenalty));
        SearchResult result = penalised.Search(goal, Portion());
        if (result is { Best: null, IsProved: false })
        {
            FindAny();
            result = Failure ?? result with { Best = Space.Known };
        }

        if (!Adopt(result) || result.Best is null)
        {
            return null;
        }

        BigInteger budget = BigInteger.Max(allowed, penalty.Of(model, result.Best));
        Space = Restrict(model with { Penalties = [.. model.Penalties, penalty with { Budget = budget }] });
        return budget;
    }

    /// <summary>
    /// Under a partial handout the most even loads would be none, so as many copies must go out as the highest total takes.
    /// </summary>
    public void KeepTheCount()
    {
        if (Failure is null && Space.Model.IsPartial && Adopt(Space.Search(Space.Welfare(), Portion())) && Space.Known is { } richest)
        {
            Solution lean = LoadSpreader.Spread(Space.Model, richest, null, settings.Deadline);
            Space = Restrict(Space.Model with { Required = lean.Copies }) with { Known = lean };
        }
    }

    private SearchSpace Restrict(SparseModel model)
    {
        SearchSpace restricted = settings.Log.Time("flow", () => Space.Restrict(model, settings.Deadline));
        IsProved &= restricted.Presolved.Flow is not null;
        return restricted;
    }

    private SearchSettings Portion() => settings with { Deadline = settings.Deadline.Portion(ShareForAPriority), WantsLeastEnvious = true };

    private bool Adopt(SearchResult result)
    {
        IsProved &= result.IsProved;
        Failure = result.Best is null ? result : null;
        Space = Space with { Known = result.Best ?? Space.Known };
        return Failure is null;
    }
}
