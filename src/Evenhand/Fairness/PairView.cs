using Evenhand.Fairness;

namespace Evenhand;

/// <summary>How one agent sees another's bundle, in her own values: one cell of an envy table.</summary>
public sealed class PairView
{
    internal PairView(Allocation allocation, Viewpoint viewpoint, int other)
    {
        Rational unit = allocation.Instance.Unit(viewpoint.Agent);
        BundleView view = viewpoint.View(other);
        Own = unit * viewpoint.Own;
        Theirs = unit * view.Whole;
        TheirsWithoutBest = unit * view.WithoutBest;
        BestItem = view.Best < 0 ? null : view.Best;
        OwnWithoutWorst = unit * (viewpoint.Own - viewpoint.Worst.Units);
        WorstOwnItem = viewpoint.Worst.Item < 0 ? null : viewpoint.Worst.Item;
        OwnMoney = allocation.MoneyOf(viewpoint.Agent);
        TheirMoney = allocation.MoneyOf(other);
        OwnHeadStart = allocation.Instance.Constraints.HeadStart(viewpoint.Agent);
        TheirHeadStart = allocation.Instance.Constraints.HeadStart(other);
        TheyCanGiveUpMoney = allocation.CanGiveUpMoney(other);
        EntitlementRatio = viewpoint.EntitlementRatio(other);
        SetsAsideOwnItem = viewpoint.UpToOneItem(view, other).OwnItem >= 0;
    }

    /// <summary>What her own bundle is worth.</summary>
    public Rational Own { get; }

    /// <summary>What the other bundle is worth, counting no more goods than she could hold, and all its negative items.</summary>
    public Rational Theirs { get; }

    /// <summary>The same with <see cref="BestItem"/> set aside.</summary>
    public Rational TheirsWithoutBest { get; }

    /// <summary>The item of the other bundle that she values most, or null if she values none above 0.</summary>
    public int? BestItem { get; }

    /// <summary>What her own bundle is worth with <see cref="WorstOwnItem"/> set aside.</summary>
    public Rational OwnWithoutWorst { get; }

    /// <summary>The item of her own bundle that she values least, or null if she values none below 0.</summary>
    public int? WorstOwnItem { get; }

    /// <summary>Whether setting aside <see cref="WorstOwnItem"/> ends more envy than setting aside <see cref="BestItem"/>.</summary>
    public bool SetsAsideOwnItem { get; }

    /// <summary>The money that she receives; below 0 if she pays.</summary>
    public Rational OwnMoney { get; }

    /// <summary>The money that the other receives; below 0 for a payment.</summary>
    public Rational TheirMoney { get; }

    /// <summary>Her own head start.</summary>
    public Rational OwnHeadStart { get; }

    /// <summary>The other's head start.</summary>
    public Rational TheirHeadStart { get; }

    /// <summary>Whether the other could still give up money. Any envy then keeps the division from being settled.</summary>
    public bool TheyCanGiveUpMoney { get; }

    /// <summary>Her entitlement over the other's. The other share is multiplied by it before it is compared with hers.</summary>
    public Rational EntitlementRatio { get; }

    /// <summary>By how much she prefers the other share, money and head starts included; 0 or less if she does not.</summary>
    public Rational Envy => EnvyOf(Theirs, Own);

    /// <summary>The same with one item set aside, as <see cref="SetsAsideOwnItem"/> says. Above 0, the pair is not EF1.</summary>
    public Rational EnvyBeyondOneItem => SetsAsideOwnItem ? EnvyOf(Theirs, OwnWithoutWorst) : EnvyOf(TheirsWithoutBest, Own);

    /// <summary>Whether the pair passes <see cref="Audit.Ef1"/>.</summary>
    public bool IsFair => EnvyBeyondOneItem.Sign <= 0;

    private Rational EnvyOf(Rational theirs, Rational own) =>
        ((theirs + TheirMoney + TheirHeadStart) * EntitlementRatio) - own - OwnMoney - OwnHeadStart;
}
