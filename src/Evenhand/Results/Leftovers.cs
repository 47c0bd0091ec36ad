using Evenhand.Common;

namespace Evenhand.Results;

/// <summary>Lists the copies that nobody holds, and works out why.</summary>
internal sealed class Leftovers
{
    private readonly Allocation allocation;
    private readonly Instance instance;
    private readonly Constraints constraints;
    private readonly ILookup<bool, int> agentsByFullLoad;
    private readonly Dictionary<int, List<int>> agentsWhoValue = [];
    private readonly Dictionary<int, List<ItemGroup>> groupsOf = [];
    private readonly Dictionary<int, Limit> reachedLimits = [];

    private Leftovers(Allocation allocation, List<int> items)
    {
        this.allocation = allocation;
        instance = allocation.Instance;
        constraints = instance.Constraints;
        agentsByFullLoad = Agents.ToLookup(HasFullLoad);
        foreach (int item in items)
        {
            agentsWhoValue[item] = [];
            groupsOf[item] = [];
        }

        for (int agent = 0; agent < instance.AgentCount && constraints.Handout == Handout.Partial; agent++)
        {
            foreach ((int item, _) in instance.Row(agent))
            {
                agentsWhoValue.GetValueOrDefault(item)?.Add(agent);
            }
        }

        foreach (ItemGroup group in constraints.Groups)
        {
            foreach (int item in group.Items)
            {
                groupsOf.GetValueOrDefault(item)?.Add(group);
            }
        }

        foreach (Limit limit in constraints.Limits)
        {
            foreach (int item in ItemsAtTheMost(limit))
            {
                reachedLimits.TryAdd(item, limit);
            }
        }
    }

    private enum Obstacle
    {
        Conflict,
        HoldsOne,
        WorthNothing,
        Burden,
        FullLoad,
        ItemConflict,
        CategoryLimit,
        GroupLimit,
        None,
    }

    private IEnumerable<int> Agents => Enumerable.Range(0, instance.AgentCount);

    public static IReadOnlyList<Leftover> Of(Allocation allocation)
    {
        int[] held = allocation.CountHeld();
        int Left(int item) => allocation.Instance.Constraints.Copies(item) - held[item];
        List<int> items = [.. Enumerable.Range(0, held.Length).Where(item => Left(item) > 0)];
        if (items.Count == 0)
        {
            return [];
        }

        var leftovers = new Leftovers(allocation, items);
        return items.ConvertAll(item => new Leftover(item, Left(item), leftovers.Reason(item, held[item]))).AsReadOnly();
    }

    /// <summary>"needs 3 people and only 2 have no conflict", or null if enough agents may hold the item.</summary>
    public static string? TooFewTakers(Instance instance, int item)
    {
        int copies = instance.Constraints.Copies(item);
        bool MayHold(int agent) => !instance.Constraints.HasConflict(agent, item);
        int takers = Enumerable.Range(0, instance.AgentCount).Where(MayHold).Take(copies).Count();
        string supply = takers == instance.AgentCount ? $"there {English.IsOrAre(takers)} only {takers}"
            : takers == 0 ? "everyone has a conflict"
            : $"only {English.Count(takers, "has", "have")} no conflict";
        return takers < copies ? $"needs {English.People(copies)} and {supply}" : null;
    }

    private static string Describe(Obstacle obstacle) => obstacle switch
    {
        Obstacle.WorthNothing => "values it at 0",
        Obstacle.Burden => "values it below 0",
        Obstacle.FullLoad => "has a full load",
        Obstacle.ItemConflict => "holds an item that conflicts with it",
        Obstacle.CategoryLimit => "has reached the limit of its category",
        _ => "has reached the limit of a group that it is in",
    };

    private string Reason(int item, int holders)
    {
        int fewest = constraints.Handout == Handout.All ? constraints.Copies(item) : constraints.MinCopies(item);
        if (holders == 0 && fewest > 1 && constraints.IsOptional(item))
        {
            return $"stays closed: it goes to at least {English.People(fewest)} or to nobody";
        }

        if (constraints.Handout == Handout.Partial && instance.IsChore(item))
        {
            return "is a chore, left undone because a partial handout gives out only what adds value";
        }

        if (reachedLimits.TryGetValue(item, out Limit? reached))
        {
            return $"has reached the most that the limit '{reached.Name}' allows";
        }

        SortedSet<Obstacle> obstacles = [];
        foreach (int agent in Representatives(item))
        {
            obstacles.Add(ObstacleTo(agent, item));
            if (obstacles.Max == Obstacle.None)
            {
                return constraints.Uses(ConstraintKinds.Limits | ConstraintKinds.Wishes)
                    ? "could still be handed out, limits and fairness aside"
                    : "could still be handed out within the constraints, fairness aside";
            }
        }

        obstacles.ExceptWith([Obstacle.Conflict, Obstacle.HoldsOne]);
        return obstacles.Count == 0 && TooFewTakers(instance, item) is { } shortage
            ? shortage
            : $"has no more takers: everyone else who may hold it {string.Join(", or ", obstacles.Select(Describe))}";
    }

    /// <summary>The items that a limit names, and of which it allows nobody whom it counts another copy.</summary>
    private IEnumerable<int> ItemsAtTheMost(Limit limit)
    {
        if (limit is not { Cost: null, Each: not LimitScope.EachAgent, Items: { } weights }
            || (limit.Agents?.Values.Where(weight => weight.Sign > 0).Order().FirstOrDefault() ?? 1) is not { Sign: > 0 } lightest)
        {
            return [];
        }

        Rational CountOf(int item) => weights[item]
            * allocation.HoldersOf(item).Aggregate((Rational)0, (sum, agent) => sum + (limit.Agents?.GetValueOrDefault(agent) ?? 1));
        Rational? shared = limit.Each == LimitScope.Together
            ? weights.Keys.Aggregate((Rational)0, (sum, item) => sum + CountOf(item))
            : null;
        return weights.Keys.Where(item => (shared ?? CountOf(item)) + (lightest * weights[item]) > limit.MaxOf(item));
    }

    /// <summary>Agents who between them meet every obstacle. One stands for all who are full, or who value it at 0.</summary>
    private IEnumerable<int> Representatives(int item)
    {
        IEnumerable<int> FirstWith(Obstacle obstacle, IEnumerable<int> crowd) =>
            crowd.Where(agent => ObstacleTo(agent, item) == obstacle).Take(1);
        return constraints.Handout == Handout.Partial
            ? agentsWhoValue[item].Concat(FirstWith(Obstacle.WorthNothing, Agents))
            : agentsByFullLoad[false].Concat(FirstWith(Obstacle.FullLoad, agentsByFullLoad[true]));
    }

    private bool HasFullLoad(int agent) => allocation.Items(agent).Length >= constraints.Capacity(agent);

    private Obstacle ObstacleTo(int agent, int item)
    {
        int[] bundle = allocation.Items(agent);
        bool Holds(int other) => Array.BinarySearch(bundle, other) >= 0;
        bool CategoryIsFull() => constraints.Category(item) is { } category
            && constraints.CategoryLimits.TryGetValue(category, out int limit)
            && bundle.Count(other => constraints.Category(other) == category) >= limit;

        long value = instance.Row(agent)[item];
        return constraints.HasConflict(agent, item) ? Obstacle.Conflict
            : Holds(item) ? Obstacle.HoldsOne
            : constraints.Handout == Handout.Partial && value <= 0 ? (value == 0 ? Obstacle.WorthNothing : Obstacle.Burden)
            : HasFullLoad(agent) ? Obstacle.FullLoad
            : constraints.ItemConflicts(item).Any(Holds) ? Obstacle.ItemConflict
            : CategoryIsFull() ? Obstacle.CategoryLimit
            : groupsOf[item].Exists(group => group.Items.Count(Holds) >= group.Limit) ? Obstacle.GroupLimit
            : Obstacle.None;
    }
}
