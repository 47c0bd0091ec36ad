namespace Evenhand.Common;

/// <summary>The kinds of constraint, in words.</summary>
internal static class ConstraintNames
{
    /// <summary>One short name for each kind in <paramref name="kinds"/>, such as "item copies" or "minimum loads".</summary>
    public static IReadOnlyList<string> Of(ConstraintKinds kinds) =>
        [.. Enum.GetValues<ConstraintKinds>().Where(kind => (kinds & kind) != 0).Select(Name)];

    private static string Name(ConstraintKinds kind) => kind switch
    {
        ConstraintKinds.AgentConflicts => "conflicts",
        ConstraintKinds.Copies => "item copies",
        ConstraintKinds.MaxItems => "maximum loads",
        ConstraintKinds.MinItems => "minimum loads",
        ConstraintKinds.ItemConflicts => "conflicts between items",
        ConstraintKinds.Categories => "category limits",
        ConstraintKinds.Entitlements => "entitlements",
        ConstraintKinds.Partial => "partial handouts",
        ConstraintKinds.Pins => "pins",
        ConstraintKinds.MinCopies => "minimums for items",
        ConstraintKinds.MinValues => "minimum values",
        ConstraintKinds.Groups => "limits on groups of items",
        ConstraintKinds.Money => "money",
        ConstraintKinds.Limits => "limits",
        ConstraintKinds.Wishes => "wishes",
        ConstraintKinds.HeadStarts => "head starts",
        _ => kind.ToString(),
    };
}
