using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>The least greatest envy among the EF1 allocations, and then the highest welfare.</summary>
internal class LeastEnvyMethod : SearchMethod
{
    public override string Summary =>
        "Leaves as little envy as possible, none if that can be done, and then gives the highest total value.";

    public override string Guarantee => "EF1, with the least envy and then the highest welfare, proved. Envy-free whenever anything is.";

    public override ConstraintKinds Supports => base.Supports | ConstraintKinds.Wishes | ConstraintKinds.Money;

    /// <summary>Starts from the known solution, which the model accepts.</summary>
    public static Aim Search(Job job, SearchSpace space, SearchSettings settings)
    {
        SearchSettings forEnvy = settings with
        {
            Deadline = settings.Deadline.Portion(Tuning.Time.LeastEnvy),
            WorkLimit = settings.WorkLimit / 2,
        };
        long before = settings.Log.Effort;
        (Solution fairest, Rational envy, Rational bound) = ThresholdSearch.OnEnvy(space.Model, forEnvy).Run(space, ideal: 0);
        bool repeats = !forEnvy.Deadline.HasPassed;
        SearchSpace capped = space.With(ThresholdSearch.Capped(space.Model, envy, strict: false)) with { Known = fairest };
        Aim aim = MaximizeWelfare(job, capped, settings with { WorkLimit = settings.WorkLimit - (settings.Log.Effort - before) });
        SearchResult result = aim.Result with { IsProved = aim.Result.IsProved && envy == bound && repeats };
        return aim with { Result = result, GreatestEnvyBound = bound, LeastEnvyFirst = true };
    }

    public override FairnessProperty? Promise(Instance instance) => FairnessProperty.Ef1;

    public override IEnumerable<(AimKind Aim, Rational Score)> Scores(Audit audit, Division solved) =>
        [(AimKind.GreatestEnvy, -audit.GreatestEnvy), (AimKind.Welfare, audit.WelfareLessPenalty)];

    protected override Aim Pursue(Job job, SearchSpace space)
    {
        SearchResult any = space.FindAny(job.Settings with { WantsLeastEnvious = true });
        return any.Best is null ? new(any, null, null) : Search(job, space with { Known = any.Best }, job.Settings);
    }
}
