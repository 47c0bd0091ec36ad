using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Construction;
using Evenhand.Solver.Search.Local;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Search.Scheduling;

/// <summary>The solutions that searches of one instance start from. Each is made when first asked for, and then kept.</summary>
internal sealed class StartingPoints(SparseModel model, CommonScale scale, Deadline deadline)
{
    private Solution[]? picked;
    private (Solution? Given, Solution? Spread) evened;

    /// <summary>Whether more time would have given another start.</summary>
    public bool WasHurried { get; set; }

    /// <summary>
    /// Picked in rounds, so that each breaks no upper limit and without constraints is EF1. Among many agents the first is by matchings,
    /// which are far richer than turns.
    /// </summary>
    public Solution[] Pick()
    {
        if (picked is null)
        {
            var byTurns = Solution.FromItems(model, TurnTaking.Allocate(model.Instance, mayPass: true));
            bool match = model is { Agents: >= Tuning.Exchanges.FewestAgents, Pairs: >= PairsWorthMatching }
                && model is { HasLargeCounts: false, HasNegatives: false, HasPins: false }
                && !model.Instance.Constraints.Uses(ConstraintKinds.Entitlements);
            Deadline forMatching = deadline.Portion(Tuning.Time.ShareForMatching);
            int[][]? matched = match && !deadline.HasPassed ? RepeatedMatching.Allocate(WithRoundUnits(), forMatching) : null;
            WasHurried |= match && matched is null;
            picked = matched is null ? [byTurns] : [Solution.FromItems(model, matched), byTurns];
        }

        return picked;
    }

    /// <summary>The solution with its loads evened out at no cost, which leaves less envy to remove.</summary>
    public Solution EvenOut(SparseModel restricted, Solution solution)
    {
        if (evened.Given != solution || evened.Spread is null || !FeasibilityChecker.KeepsConstraints(restricted, evened.Spread))
        {
            evened = (solution, LoadSpreader.Spread(restricted.WithoutEnvy() with { Floors = null }, solution, scale, deadline));
        }

        return evened.Spread;
    }

    /// <summary>Normalised units can have a common multiple of thousands of digits. Rounding them changes nothing that is fair.</summary>
    private Instance WithRoundUnits() => Array.Exists(scale.CommonUnits, commonUnits => commonUnits > FinestRate)
        ? model.Instance.WithUnits(Array.ConvertAll(scale.Rate[..model.Agents], rate => (Rational)Math.Max(1, (long)(rate * FinestRate))))
        : model.Instance;
}
