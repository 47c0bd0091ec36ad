using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Local;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>A rule that is an objective plus, perhaps, a fairness requirement. It does what all such rules share.</summary>
internal abstract class SearchMethod : Method
{
    private const int MostAgentsWithMoney = 100;
    private const double ShareOfTheRule = 0.9;

    public override ConstraintKinds Supports => BasicConstraints | ConstraintKinds.Pins | ConstraintKinds.MinCopies
        | ConstraintKinds.MinValues | ConstraintKinds.Groups | ConstraintKinds.Limits | ConstraintKinds.HeadStarts;

    public override bool TakesNegatives => true;

    public sealed override bool Searches => true;

    /// <summary>The share of the time that finding the highest welfare may take, where that is a search too.</summary>
    protected virtual double ShareForTheUnfairOptimum => Tuning.Time.UnfairOptimumOfARule;

    public override string? Objection(Instance instance) =>
        instance.Constraints.Uses(ConstraintKinds.Money) && instance.AgentCount > MostAgentsWithMoney
            ? $"shares money among at most {MostAgentsWithMoney} people, not {instance.AgentCount}"
            : null;

    public sealed override Outcome Run(Job job)
    {
        SearchSpace unfair = job.Prepare(ShareForTheUnfairOptimum);
        if (unfair.HighestWelfare is null)
        {
            return new(DivisionStatus.Unknown, null) { Cause = Causes.NothingInTime() };
        }

        bool settles = SettlesMoneyFirst && job.Instance.Constraints.Uses(ConstraintKinds.Money);
        return (settles ? Run(job, unfair, mustSettle: true) : null) ?? Run(job, unfair, mustSettle: false)!;
    }

    /// <summary>Null if the division must be settled, and it is proved that none is.</summary>
    private Outcome? Run(Job job, SearchSpace unfair, bool mustSettle)
    {
        var priorities = new PrioritySearch(unfair.With(unfair.Model.WithWhatComesAfterTheCount(mustSettle)), job.Settings);
        DivideOptions options = job.Options;
        var changes = Penalty.OnChanges(unfair.Model);
        if (options.MaxChanges is int allowed && priorities.Minimize(changes, allowed) is { } needed && needed > allowed)
        {
            bool isFewest = priorities.IsProved && unfair.Presolved.CountIsProved;
            return mustSettle && isFewest ? null : Outcome.Failed(Causes.TooFewChanges(allowed, (long)needed, isFewest), isFewest);
        }

        Rational? floor = options.BestMinValue ? priorities.RaiseFloor() : null;
        if (options is { Previous: not null, MaxChanges: null })
        {
            priorities.Minimize(changes, 0);
        }

        if (options.EvenLoads)
        {
            priorities.KeepTheCount();
            priorities.Minimize(Penalty.OnUnevenLoads(unfair.Model), 0);
        }

        if (unfair.Model.Instance.Constraints.Uses(ConstraintKinds.MinValues))
        {
            priorities.FindAny();
        }

        Aim aim = priorities.Failure is { } failure ? new(failure, null, null) : Pursue(job, priorities.Space);
        if (mustSettle && aim.Result is { Best: null, IsProved: true })
        {
            return null;
        }

        Outcome Conclude(Aim reached) => ToOutcome(job, priorities.Space, reached, priorities.IsProved) with { MinValue = floor };
        Outcome outcome = aim.Result.Best is null ? Fail(job, unfair, aim.Result) : Conclude(aim);

        job.FinishMaxWelfare(unfair, aim.Result.Best, aim.MaxWelfareBound);
        return outcome with
        {
            Alternative = aim.FindAlternative?.Invoke() is { } alternative ? Conclude(alternative) : null,
            Others = Array.ConvertAll(aim.Others, Conclude),
        };
    }

    /// <summary>Called only when some solution keeps the constraints, and is known if there are floors or budgets.</summary>
    protected abstract Aim Pursue(Job job, SearchSpace space);

    /// <summary>The highest welfare in the space, with a bound on it.</summary>
    protected static Aim MaximizeWelfare(Job job, SearchSpace space, SearchSettings settings)
    {
        CommonScale scale = space.Scale;
        WelfareGoal goal = space.Welfare();
        Rational AtMost(Solution? best, double bound) => scale.Worth(goal.AtMost(best is null ? null : space.Total(best), bound));
        double Welfare(Solution solution) => scale.Worth(space.Total(solution)).ToDouble();
        settings = job.Reporting(settings, "welfare", Welfare, bound => AtMost(null, bound).ToDouble());

        // What fairness cost is part of the answer, so a search that may use all its time leaves some for the highest welfare.
        bool leavesTime = !space.Presolved.IsSettled && space.Model.EnvyBinds && space.Model.Pairs < Tuning.Unfair.PairsOfALargeInstance;
        SearchResult result =
            space.Search(goal, leavesTime ? settings with { Deadline = settings.Deadline.Portion(ShareOfTheRule) } : settings);
        (string Name, double Bound)[] relaxations = [("Lagrangian", result.LagrangianBound), ("root relaxation", result.RootBound)];
        settings.Log.RecordBound("fairness ignored", scale.Worth(goal.Ceiling));
        foreach ((string name, double bound) in relaxations.Where(relaxation => double.IsFinite(relaxation.Bound)))
        {
            settings.Log.RecordBound(name, AtMost(result.Best, bound));
        }

        // Without floors, budgets, wishes or a higher count, a bound that ignores envy is one on the highest welfare too.
        bool isUnrestricted = result.Best is not null
            && space.Model is { Floors: null, Penalties: [], HasWishes: false, Money: null, Envy.Cap: null }
            && space.Model.Fairness != FairnessProperty.EnvyFree && (!space.Model.IsPartial || space.Model.Required == 0);
        return new(result, result.Best is null ? null : AtMost(result.Best, result.Bound), null)
        {
            Model = space.Model,
            MaxWelfareBound = isUnrestricted ? AtMost(result.Best, space.Model.EnvyBinds ? result.BoundWithoutEnvy : result.Bound) : null,
        };
    }

    private static Outcome ToOutcome(Job job, SearchSpace space, Aim aim, bool prioritiesAreProved)
    {
        SparseModel model = aim.Model ?? space.Model;
        Solution best = aim.Result.Best ?? throw new ArgumentException("There is no solution.", nameof(aim));

        // Only a rule that maximises welfare is indifferent to which of two people holds a copy that they value alike.
        Deadline deadline = job.Deadline.AtLeast(Tuning.Time.GraceForSpreading);
        best = aim.IsSpread ? best : LoadSpreader.Spread(model, best, aim.Objective is null ? space.Scale : null, deadline);

        // An optimal result must repeat, which it might not if the clock cut an earlier step or the last one short.
        bool optimal = aim.Result.IsProved && prioritiesAreProved && space.Repeats && !deadline.HasPassed;
        return new(optimal ? DivisionStatus.Optimal : DivisionStatus.Feasible, model.Items.Deal(best.Bundles))
        {
            UpperBound = aim.WelfareBound,
            Objective = aim.Objective,
            GreatestEnvyBound = aim.GreatestEnvyBound,
            Money = model.Money is null ? null : MoneySharing.Of(model, best)?.Amounts(aim.LeastEnvyFirst),
        };
    }

    private static Outcome Fail(Job job, SearchSpace unfair, SearchResult result)
    {
        bool proved = result.IsProved && unfair.Presolved.CountIsProved;
        SparseModel model = unfair.Model;
        Solution? nearest = model.Instance.Constraints.Uses(ConstraintKinds.Money | ConstraintKinds.MinValues) ? null
            : result.LeastEnvious ?? unfair.HighestWelfare;
        int[][]? bundles = nearest is null ? null : model.Items.Deal(nearest.Bundles);
        int[][]? listed = bundles is null ? null : job.Lineup.ListedBundles(bundles);
        Cause cause = (proved ? new Diagnosis(job.Lineup.Listed, job.Settings).WhyNothingIsFair(model.Fairness, listed) : null)
            ?? Causes.NothingFair(job.Instance, model.Fairness, model.Required > 0, proved);
        return Outcome.Failed(cause, proved) with { Bundles = bundles };
    }

    /// <summary>A search's result, with either a bound on welfare or the rule's own objective.</summary>
    protected internal sealed record Aim(SearchResult Result, Rational? WelfareBound, Objective? Objective)
    {
        /// <summary>The model that ties must be broken within, if the rule has narrowed it.</summary>
        public SparseModel? Model { get; init; }

        /// <summary>Whether the loads have been evened out already.</summary>
        public bool IsSpread { get; init; }

        /// <summary>What the highest welfare, fairness ignored, was shown not to exceed on the way.</summary>
        public Rational? MaxWelfareBound { get; init; }

        public Rational? GreatestEnvyBound { get; init; }

        /// <summary>Whether any money goes first to lessen envy.</summary>
        public bool LeastEnvyFirst { get; init; }

        /// <summary>The further points of a trade-off.</summary>
        public Aim[] Others { get; init; } = [];

        /// <summary>Called once the result is safe, since it may take the rest of the time.</summary>
        public Func<Aim?>? FindAlternative { get; init; }
    }
}
