namespace Evenhand;

/// <summary>When picking in rounds is sure to be EF1.</summary>
internal static class PickingGuarantee
{
    /// <summary>
    /// The proof needs each of an agent's picks to be at least as good, to her, as whatever another gets later, and no pick to be undone.
    /// Copies, categories and item conflicts break the first. Minimum loads break the second, and so do maximum loads with
    /// conflicts unless copies may be left over. A maximum load can also stop an agent short of her entitlement.
    /// </summary>
    public static FairnessProperty? For(Instance instance) => instance.Constraints.Kinds switch
    {
        var kinds when Within(kinds, ConstraintKinds.AgentConflicts | ConstraintKinds.Entitlements | ConstraintKinds.Partial) => FairnessProperty.Ef1,
        var kinds when Within(kinds, ConstraintKinds.MaxItems | ConstraintKinds.Partial) => FairnessProperty.Ef1,
        ConstraintKinds.MaxItems | ConstraintKinds.AgentConflicts | ConstraintKinds.Partial => FairnessProperty.Ef1,
        _ => null,
    };

    private static bool Within(ConstraintKinds kinds, ConstraintKinds allowed) => (kinds & ~allowed) == 0;
}
