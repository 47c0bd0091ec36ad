namespace Evenhand.Formats.Writing;

/// <summary>The names under which enum members are saved and shown. The ids are kept for good.</summary>
internal static class EnumNames
{
    /// <summary>The fairness properties in the order in which every form lists them.</summary>
    public static readonly FairnessProperty[] Properties =
        [FairnessProperty.Ef1, FairnessProperty.Efx, FairnessProperty.EnvyFree, FairnessProperty.Proportional, FairnessProperty.Prop1];

    public static string Id(FairnessProperty property) => Describe(property).Id;

    public static string Label(FairnessProperty property) => Describe(property).Label;

    public static string Meaning(FairnessProperty property) => Describe(property).Meaning;

    public static string Id(DivisionStatus status) => status switch
    {
        DivisionStatus.Optimal => "optimal",
        DivisionStatus.Feasible => "feasible",
        DivisionStatus.Constructed => "constructed",
        DivisionStatus.Infeasible => "infeasible",
        _ => "unknown",
    };

    /// <summary>"too_many_items" for TooManyItems.</summary>
    public static string SnakeCase(Enum member) =>
        string.Concat(member.ToString().Select((letter, place) => place > 0 && char.IsUpper(letter) ? $"_{letter}" : $"{letter}")).ToLowerInvariant();

    private static (string Id, string Label, string Meaning) Describe(FairnessProperty property) => property switch
    {
        FairnessProperty.Ef1 => ("ef1", "EF1", "Any envy ends once the best item of the other share is set aside."),
        FairnessProperty.Efx => ("efx", "EFX", "Any envy ends whichever valued item of the other share is set aside."),
        FairnessProperty.EnvyFree => ("envy_free", "Envy-free", "Nobody prefers another's share."),
        FairnessProperty.Proportional => ("proportional", "Proportional", "Everyone gets at least their part of the whole."),
        _ => ("prop1", "PROP1", "Everyone is within one item of their part of the whole."),
    };
}
