using Evenhand.Instances;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>Finds what to blame for a request that is proved impossible, by trying it with less. Each try has a counted effort.</summary>
internal sealed class Diagnosis(Instance instance, SearchSettings ofTheJob)
{
    private readonly SearchSettings settings = ofTheJob with
    {
        Deadline = ofTheJob.Deadline.AtLeast(Tuning.Time.GraceForADiagnosis),
        WorkLimit = Tuning.Ties.EffortOfADiagnosis,
    };

    /// <summary>
    /// For constraints that cannot be met even with fairness ignored. The search met people in a drawn order, so the cause that it found
    /// is found again for the order listed.
    /// </summary>
    public Cause WhyNothingIsPossible(CauseKind found) =>
        (found == CauseKind.Constraints ? Collision(null) : UnfairOptimum.Find(instance, settings).Impossibility)
            ?? Causes.Unexplained(instance);

    /// <summary>For constraints that can be met, but not fairly. Null if nothing more telling is found.</summary>
    public Cause? WhyNothingIsFair(FairnessProperty? property, int[][]? nearest)
    {
        Constraints constraints = instance.Constraints;
        if (constraints.Uses(ConstraintKinds.MinValues) && IsPossible(instance, null) == false)
        {
            return Collision(null);
        }

        return constraints.Uses(ConstraintKinds.Money) ? Causes.NoFairSharing(property, IsPossible(instance.WithoutMoney(), property))
            : Collision(property) ?? (property == FairnessProperty.Ef1 && instance.HasNegativeValues ? UnequalLoads(nearest) : null);
    }

    private bool? IsPossible(Instance eased, FairnessProperty? property)
    {
        SearchSpace space = UnfairSearch.Prepare(new(eased, property), settings, shareOfTime: 1);
        if (space.Presolved.Impossibility is not null || space.Richest is null)
        {
            return space.Presolved.Impossibility is null ? null : false;
        }

        SparseModel model = space.Model.WithFloorsAndMoney();
        SearchResult result = space.With(property is null ? model.WithoutEnvy() : model).FindAny(settings);
        return result.Best is not null ? true : result.IsProved && space.Presolved.CountIsProved ? false : null;
    }

    /// <summary>Drops wishes, in halves and then singly, for as long as the rest are proved impossible.</summary>
    private Cause? Collision(FairnessProperty? property)
    {
        Constraints constraints = instance.Constraints;
        int[] agents = Arithmetic.Indexes(instance.AgentCount);
        List<Wish> wishes =
        [
            .. agents.SelectMany(agent => constraints.Pins(agent).Select(item => new Wish(agent, item))),
            .. Enumerable.Range(0, instance.ItemCount).Where(item => constraints.MinCopies(item) > 0).Select(item => new Wish(null, item)),
            .. agents.Where(agent => constraints.MinValue(agent) is not null).Select(agent => new Wish(agent, null)),
        ];
        if (wishes.Count == 0 || IsPossible(Keeping([]), property) != true)
        {
            return null;
        }

        for (int size = (wishes.Count + 1) / 2; size > 0 && !settings.Deadline.HasPassed; size = size == 1 ? 0 : (size + 1) / 2)
        {
            for (int start = 0; start < wishes.Count && !settings.Deadline.HasPassed;)
            {
                List<Wish> rest = [.. wishes.Take(start), .. wishes.Skip(start + size)];
                (wishes, start) = IsPossible(Keeping(rest), property) == false ? (rest, start) : (wishes, start + size);
            }
        }

        return Causes.Colliding(instance, wishes, property);
    }

    private Instance Keeping(List<Wish> wishes) => instance.WithConstraints(table =>
    {
        Array.Clear(table.Pins);
        table.MinCopies.Clear();
        table.MinValues.Clear();
        foreach (Wish wish in wishes)
        {
            switch (wish)
            {
                case (int agent, int item):
                    (table.Pins[agent] ??= new(instance.ItemCount)).Add(item);
                    break;
                case (null, int item):
                    table.MinCopies[item] = instance.Constraints.MinCopies(item);
                    break;
                case (int agent, null):
                    table.MinValues[agent] = instance.Constraints.MinValue(agent).GetValueOrDefault();
                    break;
            }
        }
    });

    /// <summary>Tries entitlements in proportion to the minimum loads, the maximum loads, and those of the nearest thing to fair.</summary>
    private Cause? UnequalLoads(int[][]? nearest)
    {
        Constraints constraints = instance.Constraints;
        int[] agents = Arithmetic.Indexes(instance.AgentCount);
        int[][] loads =
        [
            Array.ConvertAll(agents, constraints.MinItems),
            Array.ConvertAll(agents, agent => constraints.MaxItems(agent) ?? 0),
            Array.ConvertAll(agents, agent => nearest?[agent].Length ?? 0),
        ];
        Instance Entitled(int[] entitlements) =>
            instance.WithConstraints(table => Array.ForEach(agents, agent => table.Entitlements[agent] = entitlements[agent]));
        bool Mends(int[] entitlements) => constraints.Uses(ConstraintKinds.MinItems | ConstraintKinds.MaxItems)
            && entitlements.Min() > 0
            && entitlements.Min() < entitlements.Max()
            && IsPossible(Entitled(entitlements), FairnessProperty.Ef1) == true;
        return Array.Find(loads, Mends) is { } mending ? Causes.UnequalLoads(instance, mending) : null;
    }
}
