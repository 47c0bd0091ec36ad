namespace Evenhand.Formats.Writing;

/// <summary>
/// The words without which a claim would be untrue under some constraints. Each is empty where the claim holds as it stands.
/// </summary>
internal static class Caveats
{
    private const ConstraintKinds NotLimits =
        ConstraintKinds.Entitlements | ConstraintKinds.Partial | ConstraintKinds.Money | ConstraintKinds.HeadStarts
        | ConstraintKinds.Wishes;

    public static bool HasEntitlements(Instance instance) => instance.Constraints.Kinds.HasFlag(ConstraintKinds.Entitlements);

    /// <summary>Whether anything restricts who may hold what.</summary>
    public static bool HasLimits(Instance instance) => (instance.Constraints.Kinds & ~NotLimits) != 0;

    public static bool HasWishes(Instance instance) => instance.Constraints.Kinds.HasFlag(ConstraintKinds.Wishes);

    /// <summary>How another's share is counted, to end a clause about envy.</summary>
    public static string OnEnvy(Allocation allocation)
    {
        Instance instance = allocation.Instance;
        IEnumerable<int> agents = Enumerable.Range(0, instance.Agents.Count);
        int largest = agents.Max(agent => allocation.Bundle(agent).Count);
        string money = (allocation.Money is null ? "" : ", money included")
            + (instance.Constraints.Kinds.HasFlag(ConstraintKinds.HeadStarts) ? ", head starts included" : "");
        return money + (HasEntitlements(instance), agents.Any(agent => instance.Constraints.MaxItems(agent) < largest)) switch
        {
            (true, true) => ", allowing for entitlements and counting no more items than they could hold",
            (true, false) => ", allowing for entitlements",
            (false, true) => ", counting no more items than they could hold",
            _ => "",
        };
    }

    /// <summary>How a proportional share is counted, to end a clause about it.</summary>
    public static string OnProportions(Instance instance) =>
        (HasEntitlements(instance) ? ", allowing for entitlements" : "")
        + (instance.Constraints.Kinds.HasFlag(ConstraintKinds.MaxItems) ? ", where no part is more than they could hold" : "");

    /// <summary>
    /// The divisions that a proof ranges over, to follow "no": "EF1 division of all the items".
    /// One that leaves more copies over is not among them, and may well have a higher total value.
    /// </summary>
    /// <param name="instance">The instance divided.</param>
    /// <param name="property">What they all have.</param>
    /// <param name="isNarrowed">Whether more is asked of them, such as the least envy, which handing out the rest could spoil.</param>
    public static string Divisions(Instance instance, FairnessProperty? property = null, bool isNarrowed = false)
    {
        bool hasMoney = instance.Constraints.Kinds.HasFlag(ConstraintKinds.Money);
        string kind = property switch
        {
            null => "division",
            FairnessProperty.EnvyFree => "envy-free division",
            FairnessProperty.Ef1 when hasMoney => "fair division",
            { } other => $"{EnumNames.Label(other)} division",
        };
        string money = hasMoney && property is not null ? ", however the money is shared," : "";
        if (instance.Constraints.Handout == Handout.Partial)
        {
            return HasLimits(instance) ? $"{kind} within the constraints{money}" : kind + money;
        }

        // With equal entitlements an EF1 division of goods can always be completed at nobody's expense.
        bool completingIsFree = !isNarrowed && !instance.HasNegativeValues
            && (instance.Constraints.Kinds & (ConstraintKinds.HeadStarts | ConstraintKinds.Wishes)) == 0
            && (property is null || (property == FairnessProperty.Ef1 && !HasEntitlements(instance) && !hasMoney));
        return HasLimits(instance) ? $"{kind} that hands out all that the constraints allow{money}"
            : completingIsFree ? kind
            : $"{kind} of all the items{money}";
    }
}
