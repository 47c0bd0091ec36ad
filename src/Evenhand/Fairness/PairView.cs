namespace Evenhand;

/// <summary>How one agent sees another's bundle, in her own values: one cell of an envy table.</summary>
public sealed class PairView
{
    internal PairView(Rational own, Rational theirs, Rational withoutBest, int? best, Rational entitlementRatio)
    {
        Own = own;
        Theirs = theirs;
        TheirsWithoutBest = withoutBest;
        BestItem = best;
        EntitlementRatio = entitlementRatio;
    }

    /// <summary>What her own bundle is worth.</summary>
    public Rational Own { get; }

    /// <summary>What the other bundle is worth, counting no more items than she could hold.</summary>
    public Rational Theirs { get; }

    /// <summary>The same with <see cref="BestItem"/> set aside.</summary>
    public Rational TheirsWithoutBest { get; }

    /// <summary>The item of the other bundle that she values most, or null if she values none.</summary>
    public int? BestItem { get; }

    /// <summary>Her entitlement over the other's. The other bundle is multiplied by it before it is compared with hers.</summary>
    public Rational EntitlementRatio { get; }

    /// <summary>By how much she prefers the other bundle; 0 or less if she does not.</summary>
    public Rational Envy => (Theirs * EntitlementRatio) - Own;

    /// <summary>The same with <see cref="BestItem"/> set aside. Above 0, the pair is not EF1.</summary>
    public Rational EnvyBeyondOneItem => (TheirsWithoutBest * EntitlementRatio) - Own;
}
