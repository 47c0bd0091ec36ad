using Evenhand.Formats.Writing;

namespace Evenhand.Formats.Tests.Writing;

/// <summary>The ids in saved results come from the names of enum members, and are kept for good.</summary>
public sealed class IdTests
{
    [Theory]
    [InlineData(typeof(DivisionStatus), "optimal feasible constructed infeasible unknown")]
    [InlineData(typeof(FairnessProperty), "ef1 efx envy_free proportional prop1")]
    [InlineData(
        typeof(NoteKind),
        "uneven_totals spare_copies no_guarantee not_decided not_defined chores_undone settled_by_draw listed_order drawn_order lottery "
            + "missed_wishes")]
    [InlineData(typeof(AppealReason), "unknown held tie costs unfair limit turn draw not_best")]
    [InlineData(typeof(AimKind), "copies min_value changes even_loads greatest_envy objective welfare settled")]
    [InlineData(
        typeof(ViolationKind),
        "held_twice agent_conflict item_conflict too_many_items too_few_items category_limit too_many_holders not_handed_out "
            + "missing_pin too_few_holders below_min_value group_limit money_total payment_limit limit")]
    public void EveryIdIsPinned(Type kind, string ids) =>
        Assert.Equal(
            ids.Split(' ').Order(StringComparer.Ordinal),
            Enum.GetValues(kind).Cast<Enum>().Select(EnumNames.Id).Order(StringComparer.Ordinal));
}
