namespace Evenhand.Fairness;

/// <summary>An allocation's money, where none stated is 0 for everyone.</summary>
internal static class MoneyHeld
{
    public static Rational MoneyOf(this Allocation allocation, int agent) => allocation.Money?[agent] ?? 0;

    /// <summary>What counts in her share beside her items: her money and her head start.</summary>
    public static Rational ExtraOf(this Allocation allocation, int agent) =>
        allocation.MoneyOf(agent) + allocation.Instance.Constraints.HeadStart(agent);

    public static bool HasExtras(this Allocation allocation) =>
        allocation.Money is not null || allocation.Instance.Constraints.Uses(ConstraintKinds.HeadStarts);

    public static Rational TotalMoney(this Allocation allocation) => allocation.Money?.Aggregate((sum, amount) => sum + amount) ?? 0;

    public static bool InvolvesMoney(this Allocation allocation) =>
        allocation.Money is not null || allocation.Instance.Constraints.Uses(ConstraintKinds.Money);

    /// <summary>Whether she is not yet at her payment limit.</summary>
    public static bool CanGiveUpMoney(this Allocation allocation, int agent) =>
        allocation.InvolvesMoney()
        && (allocation.Instance.Constraints.MaxPayment(agent) is not { } limit || allocation.MoneyOf(agent) > -limit);
}
