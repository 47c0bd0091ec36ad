using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>
/// Finds two people with equal claims who were treated differently: they value alike all that either of them got, one has the better
/// share, and the division would be as good with their shares swapped.
/// </summary>
internal static class EqualClaims
{
    // One example is enough, and where there is one there are mostly many, so the search may stop early on a very large instance.
    private const int MostPairs = 2_000_000;
    private const int MostSwaps = 50;

    /// <summary>Null if none is found.</summary>
    /// <param name="audit">Of an allocation that keeps the constraints.</param>
    /// <param name="order">The order in which to try the agents.</param>
    /// <param name="promise">What a swap must keep. Under EF1 it must also add no envy, since ties go to less.</param>
    /// <param name="isAsGood">Any further test of the two agents and the swapped allocation.</param>
    public static (int Loser, int Winner)? Find(
        Audit audit, int[] order, FairnessProperty? promise, Func<int, int, Allocation, bool> isAsGood)
    {
        (int pairs, int swaps) = (0, 0);
        int[] position = Arithmetic.Inverse(order);
        foreach (int loser in order.Where(audit.Envies).TakeWhile(_ => pairs < MostPairs))
        {
            List<int> rivals = audit.RivalsOf(loser);
            pairs += rivals.Count;
            IEnumerable<int> winners = rivals
                .Where(other => ValueAlike(audit.Allocation, loser, other) && audit.View(loser, other).Envy.Sign > 0)
                .OrderBy(other => position[other]);
            foreach (int winner in winners)
            {
                if (swaps++ == MostSwaps)
                {
                    return null;
                }

                Allocation swapped = audit.Allocation.WithSharesSwapped(loser, winner);
                if (isAsGood(loser, winner, swapped) && KeepsConstraints(audit, swapped, loser, winner)
                    && IsFairTo(loser, swapped, promise, audit.GreatestEnvy) && IsFairTo(winner, swapped, promise, audit.GreatestEnvy))
                {
                    return (loser, winner);
                }
            }
        }

        return null;
    }

    private static bool ValueAlike(Allocation allocation, int agent, int other)
    {
        Instance instance = allocation.Instance;
        bool sameUnit = instance.Unit(agent) == instance.Unit(other);
        bool IsAlike(int item) => sameUnit
            ? instance.Row(agent)[item] == instance.Row(other)[item]
            : instance.Value(agent, item) == instance.Value(other, item);
        return instance.Constraints.Weight(agent) == instance.Constraints.Weight(other)
            && instance.Constraints.HeadStart(agent) == instance.Constraints.HeadStart(other)
            && Array.TrueForAll(allocation.Items(other), IsAlike)
            && Array.TrueForAll(allocation.Items(agent), IsAlike);
    }

    private static bool KeepsConstraints(Audit audit, Allocation swapped, int loser, int winner) =>
        new ConstraintAudit(swapped).Find(agent => audit.ValueOf(agent == loser ? winner : agent == winner ? loser : agent)).Count == 0
        && LimitAudit.Penalty(LimitAudit.Missed(swapped, wishes: true)) <= audit.Penalty;

    /// <summary>Everyone else sees the same shares as before, so only the two who swap can come to envy more.</summary>
    private static bool IsFairTo(int agent, Allocation swapped, FairnessProperty? promise, Rational greatestEnvy)
    {
        if (promise is not { } property)
        {
            return true;
        }

        var viewpoint = new Viewpoint(swapped, agent);
        Rational mostEnvy = greatestEnvy * swapped.Instance.AbsoluteTotal(agent);
        return Enumerable.Range(0, swapped.Instance.AgentCount).All(other =>
        {
            BundleView view = viewpoint.View(other);
            var whole = new EnvyTest(view.Whole, viewpoint.Own);
            return other == agent || !viewpoint.Fails(whole, other)
                || (!viewpoint.Fails(property, view, other)
                    && (property != FairnessProperty.Ef1 || viewpoint.Envy(whole, other) <= mostEnvy));
        });
    }
}
