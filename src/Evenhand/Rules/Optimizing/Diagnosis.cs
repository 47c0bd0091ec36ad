using Evenhand.Instances;
using Evenhand.Results;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Rules.Optimizing;

/// <summary>Finds what to blame for a request that is proved impossible, by trying it with less. Each try has a counted effort.</summary>
internal sealed class Diagnosis(Instance instance, SearchSettings ofTheJob)
{
    private const int MostCountsTried = 5_000;

    // More counts than this are of no help in a sentence, and the limits' names say more.
    private const int MostCountsNamed = 6;

    private readonly SearchSettings settings = ofTheJob with
    {
        Deadline = ofTheJob.Deadline.AtLeast(Tuning.Time.GraceForADiagnosis),
        SavedRoot = new(),
        WorkLimit = Tuning.Ties.EffortOfADiagnosis,
    };

    /// <summary>
    /// For constraints that cannot be met even with fairness ignored. The search met people in a drawn order, so the cause that it found
    /// is found again for the order listed.
    /// </summary>
    public Cause WhyNothingIsPossible(CauseKind found) =>
        (found == CauseKind.Constraints ? Collision(null) : MaxWelfareResult.Find(instance, settings).Impossibility)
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
        SearchSpace space = MaxWelfareSearch.Prepare(new(eased, property), settings, shareOfTime: 1);
        if (space.Presolved.Impossibility is not null || space.HighestWelfare is null)
        {
            return space.Presolved.Impossibility is null ? null : false;
        }

        SparseModel model = space.Model.WithWhatComesAfterTheCount(mustSettle: false);
        SearchResult result = space.With(property is null ? model.WithoutEnvy() : model).FindAny(settings);
        return result.Best is not null ? true : result.IsProved && space.Presolved.CountIsProved ? false : null;
    }

    /// <summary>Limits are first tried by name, and those that are left then one count at a time.</summary>
    private Cause? Collision(FairnessProperty? property)
    {
        Constraints constraints = instance.Constraints;
        int[] agents = Arithmetic.Indexes(instance.AgentCount);
        List<Requirement> all =
        [
            .. agents.SelectMany(agent => constraints.Pins(agent).Select(item => new Requirement(agent, item))),
            .. Enumerable.Range(0, instance.ItemCount).Where(item => constraints.MinCopies(item) > 0)
                .Select(item => new Requirement(null, item)),
            .. agents.Where(agent => constraints.MinValue(agent) is not null).Select(agent => new Requirement(agent, null)),
            .. constraints.Limits.Where(limit => limit.Cost is null).GroupBy(limit => limit.Name)
                .Select(named => new Requirement(null, null) { Limits = [.. named] }),
        ];
        if (all.Count == 0 || IsPossible(Keeping([]), property) != true)
        {
            return null;
        }

        List<Requirement> named = Fewest(all, property);
        List<Requirement> singly = [.. named.SelectMany(CountByCount).Take(MostCountsTried + 1)];
        List<Requirement> few = singly.Count == named.Count || singly.Count > MostCountsTried ? singly : Fewest(singly, property);
        return Causes.Colliding(instance, few.Count <= MostCountsNamed ? few : named, property);
    }

    /// <summary>Drops requirements, in halves and then singly, for as long as the rest are proved impossible.</summary>
    private List<Requirement> Fewest(List<Requirement> kept, FairnessProperty? property)
    {
        for (int size = (kept.Count + 1) / 2; size > 0 && !settings.Deadline.HasPassed; size = size == 1 ? 0 : (size + 1) / 2)
        {
            for (int start = 0; start < kept.Count && !settings.Deadline.HasPassed;)
            {
                List<Requirement> rest = [.. kept.Take(start), .. kept.Skip(start + size)];
                (kept, start) = IsPossible(Keeping(rest), property) == false ? (rest, start) : (kept, start + size);
            }
        }

        return kept;
    }

    private IEnumerable<Requirement> CountByCount(Requirement requirement) => requirement.Limits.Length == 0
        ? [requirement]
        : from limit in requirement.Limits
          from subject in limit.SubjectsAmong(instance.AgentCount, instance.ItemCount)
          select new Requirement(limit.Each == LimitScope.EachAgent ? subject : null, limit.Each == LimitScope.EachItem ? subject : null)
          {
              Limits = [limit.OnlyFor(subject)],
          };

    private Instance Keeping(List<Requirement> requirements) => instance.WithConstraints(table =>
    {
        Array.Clear(table.Pins);
        table.MinCopies.Clear();
        table.MinValues.Clear();
        table.Limits.Clear();
        foreach (Requirement requirement in requirements)
        {
            switch (requirement)
            {
                case { Limits: [_, ..] limits }:
                    table.Limits.AddRange(limits);
                    break;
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
