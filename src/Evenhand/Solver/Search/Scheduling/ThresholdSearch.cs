using System.Numerics;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.Ties;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>
/// Lowers a measure that is a maximum over agents, by searching for any solution under ever tighter limits on it. A limit is a constraint
/// that the heuristics, the cuts and the rounding to whole units all profit from, where an objective would give a flat relaxation.
/// </summary>
/// <param name="measure">The measure of a solution.</param>
/// <param name="limited">The model in which it is below a limit or, if that is not strict, at most the limit.</param>
/// <param name="settings">Its limit on work holds for all the searches together.</param>
internal sealed class ThresholdSearch(Func<Solution, Rational> measure, Func<Rational, bool, SparseModel> limited, SearchSettings settings)
{
    private long spent;

    /// <summary>The common units of welfare that a solution must keep, if any.</summary>
    public BigInteger? LeastWelfare { get; init; }

    private long Remaining => settings.WorkLimit - spent;

    /// <summary>The greatest envy, among the solutions that have the model's property.</summary>
    public static ThresholdSearch OnEnvy(SparseModel model, SearchSettings settings, BigInteger? leastWelfare = null) =>
        new(solution => EnvyPairs.GreatestEnvy(model, solution), (limit, strict) => Capped(model, limit, strict), settings)
        {
            LeastWelfare = leastWelfare,
        };

    /// <summary>Minus the lowest value of anyone's bundle.</summary>
    public static ThresholdSearch OnLowestValue(SparseModel model, SearchSettings settings)
    {
        Instance instance = model.Instance;
        Rational JustAbove(Rational value, int agent) => new Rational((value / instance.Unit(agent)).Floor() + 1, 1) * instance.Unit(agent);
        return new(
            solution => -Enumerable.Range(0, model.Agents).Min(agent => instance.Unit(agent) * solution.Utility[agent]),
            (limit, strict) => model with { Floors = model.FloorsAt(agent => strict ? JustAbove(-limit, agent) : -limit) },
            settings);
    }

    /// <summary>The model in which the greatest envy is at most this, or below it.</summary>
    public static SparseModel Capped(SparseModel model, Rational envy, bool strict) => model with
    {
        Envy = envy.Sign == 0
            ? model.Envy.Requiring(FairnessProperty.EnvyFree)
            : model.Envy with { Cap = new(model.Instance, model.Envy.Starts, envy, strict) },
    };

    /// <summary>Improves on <see cref="SearchSpace.Known"/>.</summary>
    /// <param name="space">The space of the model without a limit.</param>
    /// <param name="ideal">What the measure cannot go below.</param>
    /// <returns>The best solution, its measure, and what no solution goes below: the same, once that is proved.</returns>
    public (Solution Best, Rational Measure, Rational Bound) Run(SearchSpace space, Rational ideal)
    {
        Solution best = space.Known ?? throw new ArgumentException("There is nothing to improve on.", nameof(space));
        Rational reached = measure(best);
        Rational bound = ideal;

        long setUp = SetUpOfAnEdge * space.Model.TypesOf.Sum(types => types.Length + 1L);
        bool idealIsRefuted = false;
        long idealWork = Math.Max(ShortestProbe, ProbeOfTheIdeal * space.Model.Pairs);

        // Among solutions of one welfare there is often no other, which a strict search shows at once. So then that goes first.
        bool idealIsDue = LeastWelfare is null;
        int divisor = idealIsDue ? 2 : 0;
        while (reached > bound && Remaining > setUp && !settings.Deadline.HasPassed)
        {
            spent += setUp;
            bool strict = !idealIsDue && (divisor == 0 || divisor > FinestProbe);
            Rational limit = idealIsDue ? ideal : strict ? reached : reached - ((reached - bound) / divisor);
            long work = strict ? Remaining : Math.Min(idealIsDue ? idealWork : Math.Max(ShortestProbe, spent / 4), Remaining / 2);
            SearchResult result = Probe(space.With(limited(limit, strict)) with { Known = best }, work);
            idealIsRefuted |= result is { Best: null, IsProved: true };
            if (result.Best is not null)
            {
                best = result.Best;
                reached = measure(best);
            }
            else if (result.IsProved)
            {
                bound = limit;
            }
            else if (strict)
            {
                break;
            }

            // The ideal is tried again, for longer, whenever the steps towards it have taken twice as long as it did.
            bool isAfterFirst = divisor == 0;
            divisor = isAfterFirst ? 2 : result.Best is null && !idealIsDue ? 2 * divisor : divisor;
            idealIsDue = !idealIsRefuted && (isAfterFirst || (result.Best is not null && spent >= 3 * idealWork));
            idealWork = idealIsDue ? Math.Max(idealWork, spent) : idealWork;
        }

        return (best, reached, bound);
    }

    private SearchResult Probe(SearchSpace space, long work)
    {
        SearchResult result = space.FindAny(settings with { WorkLimit = work, Observer = null, WantsLeastEnvious = false }, LeastWelfare);
        spent += result.Effort;
        return result;
    }
}
