using Evenhand.Instances;
using static Evenhand.Solver.Model.RowFamily;

namespace Evenhand.Solver.Model;

/// <summary>
/// Turns categories, groups, conflicts between items, limits and wishes into rows, and leaves out the bounds that cannot bind. Nothing
/// after it knows which of those a row came from.
/// </summary>
internal sealed class RowCompiler(Instance instance, ItemTypes items)
{
    private readonly Constraints constraints = instance.Constraints;
    private readonly RowWeights everyone = new(instance.AgentCount);
    private readonly RowWeights everything = new(items.First.Length);

    /// <summary>What it costs to miss each kind of wish by one step. Wishes that cost the same are of one kind.</summary>
    public static Rational[] WishCosts(Instance instance) => instance.Constraints.Uses(ConstraintKinds.Wishes)
        ? [.. instance.Constraints.Limits.Where(limit => limit.Cost is not null).Select(CostOfAStep).Distinct()]
        : [];

    /// <summary>The rows for those of these kinds that the instance uses.</summary>
    public RowSet Compile(ConstraintKinds kinds)
    {
        const ConstraintKinds OfRows = ConstraintKinds.Categories | ConstraintKinds.Groups | ConstraintKinds.ItemConflicts
            | ConstraintKinds.Limits | ConstraintKinds.Wishes;
        kinds &= constraints.Kinds & OfRows;
        Rational[] costs = kinds.HasFlag(ConstraintKinds.Wishes) ? WishCosts(instance) : [];
        return new(kinds == 0 ? [] : Families(kinds, costs), costs, everyone.Length, everything.Length, IsOptional);
    }

    private static Rational CostOfAStep(Limit limit) => limit.Cost.GetValueOrDefault() * LimitUnits.Of(limit).OfCount;

    private bool IsOptional(int type) => constraints.IsOptional(items.First[type]);

    private IEnumerable<RowFamily> Families(ConstraintKinds kinds, Rational[] costs)
    {
        IEnumerable<(IEnumerable<int> Types, int Most)> caps =
        [
            .. kinds.HasFlag(ConstraintKinds.Categories) ? Categories() : [],
            .. constraints.Groups.Where(_ => kinds.HasFlag(ConstraintKinds.Groups))
                .Select(group => (group.Items.Select(items.TypeOf), group.Limit)),
            .. (kinds.HasFlag(ConstraintKinds.ItemConflicts) ? Cliques() : []).OrderByDescending(clique => clique.Length)
                .Select(clique => (clique.AsEnumerable(), 1)),
        ];
        IEnumerable<RowFamily> ofCaps = caps.Select(cap => new RowFamily(
            LimitScope.EachAgent, everyone, new(everything.Length, cap.Types.Select(type => (type, 1L))), [-Unbounded], [cap.Most]));
        Dictionary<Rational, int> kindOf = costs.Index().ToDictionary(cost => cost.Item, cost => cost.Index);
        IEnumerable<RowFamily> ofLimits = constraints.Limits
            .Where(limit => kinds.HasFlag(limit.Cost is null ? ConstraintKinds.Limits : ConstraintKinds.Wishes))
            .SelectMany(limit => FamiliesOf(limit, limit.Cost is null ? -1 : kindOf[CostOfAStep(limit)]));
        List<RowFamily> gathered = RowGathering.Gather([.. ofLimits], LimitScope.EachAgent, IsOptional);
        return ofCaps.Concat(RowGathering.Gather(gathered, LimitScope.EachItem, IsOptional)).Select(WithoutIdleBounds).OfType<RowFamily>();
    }

    private IEnumerable<(IEnumerable<int>, int)> Categories() => everything.Members
        .GroupBy(type => constraints.Category(items.First[type]))
        .Where(types => types.Key is not null && constraints.CategoryLimits.ContainsKey(types.Key))
        .Select(types => (types.AsEnumerable(), constraints.CategoryLimits[types.Key!]));

    /// <summary>Covers the conflicts greedily with cliques, which bound a relaxation far better than pairs do.</summary>
    private List<int[]> Cliques()
    {
        List<int[]> cliques = [];
        var cliquesOf = new List<int>?[everything.Length];
        bool IsCovered(int item, int other) => cliquesOf[items.TypeOf(item)] is { } mine && cliquesOf[items.TypeOf(other)] is { } theirs
            && mine.Exists(clique => theirs.BinarySearch(clique) >= 0);
        foreach (int item in items.First)
        {
            foreach (int rival in constraints.Rivals(item))
            {
                if (rival < item || IsCovered(item, rival))
                {
                    continue;
                }

                List<int> clique = [item, rival];
                foreach (int candidate in constraints.Rivals(item))
                {
                    if (clique.TrueForAll(member => constraints.Rivals(member).BinarySearch(candidate) >= 0))
                    {
                        clique.Add(candidate);
                    }
                }

                clique.ForEach(member => (cliquesOf[items.TypeOf(member)] ??= []).Add(cliques.Count));
                cliques.Add([.. clique.Select(items.TypeOf)]);
            }
        }

        return cliques;
    }

    private IEnumerable<RowFamily> FamiliesOf(Limit limit, int wish)
    {
        var units = LimitUnits.Of(limit);
        static RowWeights Whole(IReadOnlyDictionary<int, Rational>? weights, Rational unit, RowWeights all, Func<int, int> index) =>
            weights is null && unit == 1 ? all
            : new(all.Length, weights?.Select(entry => (index(entry.Key), (long)(unit == 1 ? entry.Value : entry.Value / unit).Numerator))
                ?? all.Members.Select(member => (member, (long)(1 / unit).Numerator)));
        RowWeights agents = Whole(limit.Agents, units.OfAgents, everyone, agent => agent);
        RowWeights types = Whole(limit.Items, units.OfItems, everything, items.TypeOf);
        long Least(int subject) => limit.MinOf(subject) is { } least ? LimitUnits.Within((least / units.OfCount).Ceiling()) : -Unbounded;
        long Most(int subject) => limit.MaxOf(subject) is { } most ? LimitUnits.Within((most / units.OfCount).Floor()) : Unbounded;

        var family = new RowFamily(limit.Each, agents, types, [], []) { Wish = wish };
        int[] subjects = [.. limit.SubjectsAmong(instance.AgentCount, instance.ItemCount)];
        int Place(int subject) => limit.Each == LimitScope.EachItem ? items.TypeOf(subject) : subject;
        RowWeights Only(RowWeights side, int subject) =>
            subjects.Length == 1 ? side : new(side.Length, [(Place(subject), side[Place(subject)])]);
        RowFamily Single(int subject) => family with
        {
            Each = LimitScope.Together,
            Agents = limit.Each == LimitScope.EachAgent ? Only(agents, subject) : agents,
            Types = limit.Each == LimitScope.EachItem ? Only(types, subject) : types,
            Leasts = [Least(subject)],
            Mosts = [Most(subject)],
            Excused = limit.Each == LimitScope.EachItem && constraints.IsOptional(subject) && Least(subject) > 0 ? Place(subject) : -1,
        };
        return subjects.Length <= 1 || (long)subjects.Length * RowGathering.SparsestFamily < family.Count
            ? subjects.Select(Single)
            : [family.WithBounds(subjects.Select(subject => (Place(subject), Least(subject), Most(subject))))];
    }

    /// <summary>Null if no bound is left.</summary>
    private RowFamily? WithoutIdleBounds(RowFamily family)
    {
        (long Above, long Below) agents = family.Agents.Sums(_ => 1);
        (long Above, long Below) types = family.Types.Sums(type => items.Size[type]);
        static (long, long) Own(long weight) => (Math.Max(0, weight), Math.Max(0, -weight));
        static (long, long) AtMost((long Above, long Below) sums, Int128 most) =>
            ((long)Int128.Min(sums.Above, most), (long)Int128.Min(sums.Below, most));
        (int, long, long) Tightest(int subject)
        {
            ((long Above, long Below) who, (long Above, long Below) what) = family.Each switch
            {
                LimitScope.EachAgent =>
                    (Own(family.Agents[subject]), AtMost(types, Math.BigMul(constraints.Capacity(subject), family.Types.Largest))),
                LimitScope.EachItem => (AtMost(agents, Math.BigMul(constraints.Copies(items.First[subject]), family.Agents.Largest)), Own(
                    family.Types[subject])),
                _ => (agents, types),
            };
            long highest = (who.Above * what.Above) + (who.Below * what.Below);
            long lowest = -(who.Above * what.Below) - (who.Below * what.Above);
            return (
                subject,
                family.Least(subject) <= lowest ? -Unbounded : family.Least(subject),
                family.Most(subject) >= highest ? Unbounded : family.Most(subject));
        }

        // Bounds that everyone shares stay one number, unless they are idle for all.
        IEnumerable<(int Subject, long Least, long Most)> bounds = Enumerable.Range(0, family.Count).Select(Tightest);
        RowFamily left = family with
        {
            Leasts = family.Leasts is [-Unbounded] || bounds.All(row => row.Least == -Unbounded) ? [-Unbounded] : family.Leasts,
            Mosts = family.Mosts is [Unbounded] || bounds.All(row => row.Most == Unbounded) ? [Unbounded] : family.Mosts,
        };
        return left is { Leasts: [-Unbounded], Mosts: [Unbounded] } ? null : left;
    }
}
