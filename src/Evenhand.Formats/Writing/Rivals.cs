namespace Evenhand.Formats.Writing;

/// <summary>Picks the few comparisons worth showing when there are too many people to show them all.</summary>
internal static class Rivals
{
    /// <summary>For each agent, the others whose shares matter most to her: first any that break EF1, then by their worth.</summary>
    public static int[][] Closest(Audit audit, int count)
    {
        int[][] closest = new int[audit.Allocation.Instance.Agents.Count][];
        Parallel.For(0, closest.Length, agent => closest[agent] = [.. audit.ClosestRivals(agent, count)]);
        return closest;
    }

    /// <summary>Orders comparisons from the least to the most in need of attention.</summary>
    public static (bool IsUnfair, double Lead) Urgency(PairView view) => (!view.IsFair, Lead(view));

    public static Tone ToneOf(PairView view) =>
        view.Envy.Sign <= 0 ? Tone.Plain : view.IsFair ? Tone.Caution : Tone.Bad;

    public static Rational Own(PairView view) => view.Own + view.OwnMoney + view.OwnHeadStart;

    /// <summary>The other share as it is compared with her own: with its money, and scaled by their entitlements.</summary>
    public static Rational Worth(PairView view) => (view.Theirs + view.TheirMoney + view.TheirHeadStart) * view.EntitlementRatio;

    public static Rational WorthWithoutBest(PairView view) =>
        (view.TheirsWithoutBest + view.TheirMoney + view.TheirHeadStart) * view.EntitlementRatio;

    /// <summary>How far the other share is ahead of hers, over the larger size of the two: 0 if level, -1 if far behind.</summary>
    public static double Lead(PairView view)
    {
        Rational size = new[] { Own(view), Worth(view) }.Max(share => share * share.Sign);
        return size.Sign == 0 ? -1 : Math.Max(-1, (view.Envy / size).ToDouble());
    }
}
