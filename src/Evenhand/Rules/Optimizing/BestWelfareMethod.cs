using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Local;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>The highest welfare among the allocations that have one envy property. Under EF1, ties go to less envy.</summary>
internal sealed class BestWelfareMethod(FairnessProperty property, string summary, string guarantee) : SearchMethod
{
    public override string Summary => summary;

    public override string Guarantee => guarantee;

    public override ConstraintKinds Supports =>
        base.Supports | ConstraintKinds.Wishes | (property == FairnessProperty.Efx ? 0 : ConstraintKinds.Money);

    public override bool SettlesMoneyFirst => property == FairnessProperty.Ef1;

    public override FairnessProperty? Promise(Instance instance) => property;

    protected override Aim Pursue(Job job, SearchSpace space)
    {
        CommonScale scale = space.Scale;
        Aim aim = OneItemEach.Solve(space.Model, scale, job.Deadline, out bool stopped) is { } matching
            ? new(new(matching, true, double.NegativeInfinity), scale.Worth(scale.Sum(matching.Utility)), null)
            : MaximizeWelfare(job, space, job.Settings with { WantsLeastEnvious = true });

        // Given the time, the matching would have been the answer, and it may be another solution of the same welfare.
        aim = aim with { Result = aim.Result with { IsProved = aim.Result.IsProved && !stopped } };
        if (property != FairnessProperty.Ef1 || aim.Result is not { Best: { } best, IsProved: true })
        {
            return aim;
        }

        long effort = job.Settings.Log.Effort;
        Aim final = BreakTies(job, space, aim, best);
        return job.Options.FindAlternative ? final with { FindAlternative = () => Alternative(job, space, final, effort) } : final;
    }

    private static Aim BreakTies(Job job, SearchSpace space, Aim aim, Solution best)
    {
        SparseModel model = space.Model;
        long work = Tuning.Ties.Allowance + Math.Min(aim.Result.Effort / Tuning.Ties.ProofsToATieBreak, Tuning.Ties.MostEffort);
        SearchSettings settings = job.Settings with { Deadline = job.Deadline.AtLeast(Tuning.Time.GraceForTies), WorkLimit = work };

        // Even loads nearly always leave less envy, and cost far less to find.
        Solution spread = LoadSpreader.Spread(model, best, space.Scale, settings.Deadline);
        Solution start = spread == best || EnvyPairs.GreatestEnvy(model, spread) <= EnvyPairs.GreatestEnvy(model, best) ? spread : best;
        var search = ThresholdSearch.OnEnvy(model, settings, space.Total(best));
        (Solution found, Rational envy, _) = search.Run(space with { Known = start }, ideal: 0);
        return aim with
        {
            Result = aim.Result with { Best = found, IsProved = !settings.Deadline.HasPassed },
            Model = ThresholdSearch.Capped(model, envy, strict: false),
            IsSpread = found == spread,
        };
    }

    /// <summary>What least-envy finds with as much effort as the main search took, if that is less envious.</summary>
    private static Aim? Alternative(Job job, SearchSpace space, Aim final, long effort)
    {
        SparseModel model = space.Model;
        if (final.Result.Best is not { } main || job.Deadline.HasPassed
            || EnvyPairs.GreatestEnvy(model, main) is not { Sign: > 0 } envy)
        {
            return null;
        }

        // Under a partial handout, envy could always be ended by handing out less.
        bool raisesCount = main.Copies > model.Required;
        model = model.Money is null ? model : model with { Money = new(model.Instance, mustSettle: false) };
        space = space.With(model);
        space = (raisesCount ? space.Restrict(model with { Required = main.Copies }, job.Deadline) : space) with { Known = main };
        Aim aim = LeastEnvyMethod.Search(job, space, job.Settings with { WorkLimit = effort + Tuning.Ties.AllowanceForAnAlternative });
        return aim.Result.Best is not { } found || EnvyPairs.GreatestEnvy(model, found) >= envy ? null
            : raisesCount ? aim with { Result = aim.Result with { IsProved = false }, WelfareBound = null, GreatestEnvyBound = 0 }
            : aim;
    }
}
