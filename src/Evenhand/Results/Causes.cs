using Evenhand.Common;
using Evenhand.Instances;

namespace Evenhand.Results;

/// <summary>The wording of every <see cref="Cause"/>.</summary>
internal static class Causes
{
    private const int CulpritsShown = 3;
    private const string Unmet = "The request cannot be met";

    public static Cause NothingInTime() =>
        new(CauseKind.OutOfTime, "No allocation that keeps the constraints was found in time. Allow more time.");

    public static Cause MatchingsUnfinished() =>
        new(CauseKind.OutOfTime, "The matchings were not finished in time. Allow more time, or use round-robin.");

    public static Cause TicketsUnfinished() =>
        new(CauseKind.OutOfTime, "The tickets were not all issued in time. Allow more time, or use round-robin.");

    public static Cause LotteryUnfinished() => new(CauseKind.OutOfTime, "The lottery was not drawn in time. Allow more time.");

    public static Cause PickingUndecided(string ruleId) => new(
        CauseKind.OutOfTime,
        $"{ruleId} fell short of what the constraints ask, and it was not decided in time whether they can be met. Allow more time.");

    public static Cause PickingBlocked(string ruleId, ConstraintKinds obstacles) => new(
        CauseKind.NeedsSearch,
        $"{ruleId} does not search, and the {English.List(ConstraintNames.Of(obstacles))} left it short of what the constraints ask. "
            + "Use best-ef1.");

    public static Cause MinimumAboveMaximum(Instance instance, int[] agents)
    {
        string Fault(int agent) => $"{Names.Agent(instance, agent)} has a minimum load of {instance.Constraints.MinItems(agent)} "
            + $"and a maximum of {instance.Constraints.MaxItems(agent)}";
        return new(CauseKind.MinimumLoads, $"{Culprits(agents, Fault)} Lower the minimum or raise the maximum.", agents);
    }

    public static Cause TooFewCopies(long minimums, long copies) => new(
        CauseKind.MinimumLoads,
        $"The minimum loads add up to {minimums} and there {English.IsOrAre(copies)} only {English.Copies(copies)} to hand out. "
            + $"Lower them by {minimums - copies} in all, or add copies.");

    public static Cause TooFewChoices(Instance instance, int[] agents, int[] choices)
    {
        string Fault(int agent) =>
            $"{Names.Agent(instance, agent)} needs {English.Count(instance.Constraints.MinItems(agent), "item")} "
            + $"and may hold only {choices[agent]}";
        return new(CauseKind.MinimumLoads, $"{Culprits(agents, Fault)} Lower the minimum or remove a conflict.", agents);
    }

    public static Cause MinimumLoadsUnmet(Instance instance, int[] agents, int missing, bool hasGroups) => new(
        CauseKind.MinimumLoads,
        $"The minimum load of {Names.Agents(instance, agents)} cannot be met: the items that they may hold fall {missing} short. "
            + $"Lower those minimums by {missing} in all, add copies, or relax their conflicts"
            + (hasGroups ? " or the category limits." : "."),
        agents);

    public static Cause TooFewTakers(Instance instance, int[] items)
    {
        string faults = Culprits(items, item => $"{Names.Item(instance, item)} {Leftovers.TooFewTakers(instance, item)}");
        return new(CauseKind.EveryCopy, $"{faults} Lower the number of copies, remove a conflict or add people.", items: items);
    }

    public static Cause TooManyCopies(long copies, long maximums) => new(
        CauseKind.EveryCopy,
        $"There are {copies} copies to hand out and the maximum loads add up to {maximums}. "
            + $"Raise them by {copies - maximums} in all, or let copies be left over.");

    public static Cause CopiesUnplaced(Instance instance, int[] items, int copies) => new(
        CauseKind.EveryCopy,
        $"At best {English.Copies(copies)} cannot be handed out, for example of {Names.Items(instance, items)}: everyone who may hold "
            + "them has reached a limit. Raise those people's limits, remove a conflict, or let copies be left over.",
        items: items);

    public static Cause ItemMinimumOutOfReach(Instance instance, int[] items, int[] takers)
    {
        Constraints constraints = instance.Constraints;
        string Fault(int item) => $"{Names.Item(instance, item)} needs {English.People(constraints.Demand(item))} and "
            + (constraints.Copies(item) <= takers[item]
                ? $"has only {English.Copies(constraints.Copies(item))}"
                : $"only {takers[item]} may hold it");
        return new(
            CauseKind.ItemMinimums, $"{Culprits(items, Fault)} Lower the minimum, add copies, or let items stay closed.", items: items);
    }

    public static Cause ItemMinimumsAboveLoads(long demands, long maximums) => new(
        CauseKind.ItemMinimums,
        $"The items' minimums add up to {demands} and people can take only {maximums} in all. "
            + $"Lower them by {demands - maximums} in all, raise the maximum loads, or let items stay closed.");

    public static Cause BillAboveLimits(Rational bill, Rational mostPaid) => new(
        CauseKind.Money,
        $"The bill is {bill.ToDisplayString()} and people pay at most {mostPaid.ToDisplayString()} in all. "
            + $"Raise their limits by {(bill - mostPaid).ToDisplayString()} in all.");

    public static Cause PinnedDespiteConflict(Instance instance, int agent, int item) => new(
        CauseKind.Collision,
        $"{Unmet}: {Names.Agent(instance, agent)} is pinned to {Names.Item(instance, item)} and has a conflict with it. "
            + "Remove one of the two.",
        [agent],
        [item]);

    public static Cause PinnedTooOften(Instance instance, int item, int[] agents) => new(
        CauseKind.Collision,
        $"{Unmet}: {Names.Item(instance, item)} has {English.Copies(instance.Constraints.Copies(item))} and is pinned to "
            + $"{Names.Agents(instance, agents)}. Remove a pin, or add a copy.",
        agents,
        [item]);

    public static Cause PinnedRivals(Instance instance, int agent, int item, int rival) => new(
        CauseKind.Collision,
        $"{Unmet}: {Names.Agent(instance, agent)} is pinned to {Names.Items(instance, [item, rival])}, which nobody may hold together. "
            + "Remove one of those pins.",
        [agent],
        [item, rival]);

    public static Cause PinnedAboveLimit(Instance instance, int agent, int[] items, int limit, string? group) => new(
        CauseKind.Collision,
        $"{Unmet}: {Names.Agent(instance, agent)} is pinned to {Names.Items(instance, items)}, and may hold only "
            + $"{English.Count(limit, "item")}{(group is null ? "" : $" of '{group}'")}. Remove a pin, or raise the limit.",
        [agent],
        items);

    /// <summary>For requirements that cannot all be met, though any fewer could.</summary>
    public static Cause Colliding(Instance instance, IReadOnlyList<Requirement> requirements, FairnessProperty? property)
    {
        Constraints constraints = instance.Constraints;
        string Describe(Requirement requirement) => requirement switch
        {
            { Limits: [var limit] } => $"the limit {Names.Limit(instance, limit, requirement.Agent ?? requirement.Item)}",
            { Limits: [var first, ..] } => $"the limits '{first.Name}'",
            (int agent, int item) => $"the pin of {Names.Agent(instance, agent)} to {Names.Item(instance, item)}",
            (int agent, null) =>
                $"the minimum value of {constraints.MinValue(agent)?.ToDisplayString()} for {Names.Agent(instance, agent)}",
            (null, int item) => $"the minimum of {constraints.MinCopies(item)} for {Names.Item(instance, item)}",
            _ => throw new ArgumentException("A requirement has a subject.", nameof(requirements)),
        };
        string allocation = property is null ? "allocation within the other constraints" : $"{NameOf(property)} allocation";
        string ease = requirements.Any(one => one.Limits.Length > 0) ? "loosen" : "lower";
        string remedy = requirements.Count == 1 ? $"Remove or {ease} it." : $"Remove or {ease} one of them.";

        // A long list is cut short, and a limit is likelier to be at fault than one of many minimums.
        string listed = English.List(requirements.OrderBy(one => one.Limits.Length == 0).Select(Describe));
        return new(
            CauseKind.Collision,
            $"No {allocation} keeps {listed}{(requirements.Count == 1 ? "" : " together")}. {remedy}",
            [.. requirements.Select(one => one.Agent).OfType<int>().Distinct()],
            [.. requirements.Select(one => one.Item).OfType<int>().Distinct()]);
    }

    /// <summary>For what is proved impossible without a culprit coming to light.</summary>
    public static Cause Unexplained(Instance instance)
    {
        Constraints constraints = instance.Constraints;
        int[] conflicting = Array.FindAll(Arithmetic.Indexes(instance.ItemCount), item => !constraints.Rivals(item).IsEmpty);
        string request = constraints.Uses(ConstraintKinds.Limits) ? "keep all the limits with the other constraints"
            : constraints.Handout == Handout.All ? "hand out every copy within the loads"
            : constraints.Uses(ConstraintKinds.Pins | ConstraintKinds.MinCopies) ? "meet all the minimums and pins"
            : "meet the minimum loads";
        string text = conflicting.Length > 0
            ? $"The conflicts among {Names.Items(instance, conflicting)} leave no way to {request}. "
                + "Remove one of those conflicts, or ask for less."
            : constraints.Uses(ConstraintKinds.Groups)
                ? $"The limits on groups of items leave no way to {request}. Raise one, or ask for less."
            : $"There is no way to {request}. More time may show who or what is at fault.";
        return new(CauseKind.Constraints, text, items: conflicting);
    }

    public static Cause NothingFair(Instance instance, FairnessProperty? property, bool mustHandOut, bool proved)
    {
        string fair = NameOf(property);
        string remedy = property is null ? "Lower minimum values would help."
            : property != FairnessProperty.Ef1 ? "The rule best-ef1 asks for less."
            : instance.Constraints.Uses(ConstraintKinds.HeadStarts) ? "The head starts may be more than the items can make up for."
            : mustHandOut ? "Looser loads, fewer conflicts or leaving some copies over would help."
            : "Lower minimum loads would help.";
        string text = !proved ? $"No {fair} allocation was found in time, and none was ruled out. More time may settle it."
            : instance.Constraints.Kinds == ConstraintKinds.None ? $"No allocation of these items is {fair}."
            : $"The constraints can be met, but no allocation that meets them is {fair}.";
        return new(proved ? CauseKind.NothingFair : CauseKind.OutOfTime, $"{text} {remedy}");
    }

    public static Cause UnequalLoads(Instance instance, int[] entitlements)
    {
        IEnumerable<string> each = entitlements.Select((entitlement, agent) => $"{Names.Agent(instance, agent)} {entitlement}");
        return new(
            CauseKind.UnequalLoads,
            "The loads are unequal and the entitlements do not follow them, so no allocation that meets the constraints is EF1. "
                + $"Entitlements in proportion to the loads would mend it: {English.List(each, listed: 20)}.",
            Arithmetic.Indexes(entitlements.Length));
    }

    public static Cause NoFairSharing(FairnessProperty? property, bool? worksWithoutPayments) => new(
        CauseKind.Money,
        "The constraints can be met, but no allocation that meets them has a fair sharing of the money. " + worksWithoutPayments switch
        {
            true => $"Without payments there is an {NameOf(property)} allocation of the items.",
            false => $"Without payments no allocation is {NameOf(property)} either. "
                + "Looser constraints or higher limits on payments would help.",
            null => "It was not decided in time whether it works without payments.",
        });

    public static Cause TooFewChanges(long allowed, long needed, bool isFewest) => new(
        isFewest ? CauseKind.TooFewChanges : CauseKind.OutOfTime,
        isFewest
            ? $"It takes {English.Count(needed, "change")} to divide again, "
                + $"and {(allowed == 0 ? "none" : $"only {allowed}")} {English.IsOrAre(allowed)} allowed. Allow {needed}."
            : $"No division within {English.Count(allowed, "change")} was found in time. Allow {needed}, or more time.");

    private static string NameOf(FairnessProperty? property) => property switch
    {
        FairnessProperty.EnvyFree => "envy-free",
        FairnessProperty.Efx => "EFX",
        null => "acceptable",
        _ => "EF1",
    };

    private static string Culprits(int[] culprits, Func<int, string> fault)
    {
        string more = culprits.Length > CulpritsShown ? $"; and so on for {culprits.Length - CulpritsShown} more" : "";
        return $"{Unmet}: {string.Join("; ", culprits.Take(CulpritsShown).Select(fault))}{more}.";
    }
}
