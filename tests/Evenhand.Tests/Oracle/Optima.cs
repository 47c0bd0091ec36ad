using System.Numerics;
using Evenhand.Tests.Rules;

namespace Evenhand.Tests.Oracle;

/// <summary>What each searching rule must return, by brute force. A rule that is missing here fails its tests.</summary>
internal static class Optima
{
    public static readonly Comparer<Rational[]> Lexicographic =
        Comparer<Rational[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));

    /// <summary>For an instance that has a feasible allocation.</summary>
    public static void Verify(Division division, BruteForce oracle)
    {
        Action<Division, BruteForce> verify = division.Rule.Id switch
        {
            "best-ef1" => HighestWelfare(FairnessProperty.Ef1),
            "least-envy" => LeastEnvy,
            "best-efx" => HighestWelfare(FairnessProperty.Efx),
            "best-envy-free" => HighestWelfare(FairnessProperty.EnvyFree),
            "max-welfare" => HighestWelfare(null),
            "nash" => Nash,
            "leximin" => Leximin,
            "maximin-share" => MaximinFraction,
            var id => throw new InvalidOperationException($"Say here what '{id}' must return."),
        };
        verify(division, oracle);
    }

    /// <summary>All that the rule maximises, in order, for any allocation.</summary>
    public static Func<int[], Rational[]> Aims(string id, BruteForce oracle, bool evenLoads)
    {
        Definitions terms = oracle.Terms;
        Func<int[], Rational[]> own = id switch
        {
            "least-envy" => bundles => [-terms.GreatestEnvy(bundles), terms.WelfareLessPenalty(bundles)],
            "nash" => NashScore(terms),
            "leximin" => LeximinScore(terms),
            "maximin-share" => MaximinScore(terms, SharesOf(terms.Instance)),
            _ => bundles => [terms.WelfareLessPenalty(bundles)],
        };
        Rational Unevenness(int[] bundles) => terms.Agents.Aggregate(
            (Rational)0, (sum, agent) =>
                sum + (int.PopCount(bundles[agent]) * int.PopCount(bundles[agent]) / terms.Constraints.Entitlement(agent)));
        return bundles =>
        [
            terms.Constraints.Handout == Handout.Partial ? 0 : Definitions.CopiesIn(bundles),
            evenLoads ? -Unevenness(bundles) : 0,
            .. own(bundles),
        ];
    }

    private static Action<Division, BruteForce> HighestWelfare(FairnessProperty? property) => (division, oracle) =>
    {
        Rational? settled = oracle.BestWelfare(property, mustSettle: true);
        Rational? best = settled ?? oracle.BestWelfare(property);
        Assert.Equal(best is null ? DivisionStatus.Infeasible : DivisionStatus.Optimal, division.Status);
        bool hasNearest = (division.Instance.Constraints.Kinds & (ConstraintKinds.Money | ConstraintKinds.MinValues)) == 0;
        Assert.Equal(best is not null || hasNearest, division.Allocation is not null);
        if (best is not null)
        {
            Assert.Equal(best, division.Welfare - division.Audit!.Penalty);
            Assert.Equal(settled is not null, division.Audit.IsSettled);
            Assert.Equal(best, division.UpperBound);
            Assert.Equal(property, division.Rule.GuaranteeFor(division.Instance));
        }
    };

    /// <summary>With money the least envy is a continuous problem, which <see cref="MoneyTests"/> tries on a grid.</summary>
    private static void LeastEnvy(Division division, BruteForce oracle)
    {
        bool isPossible = oracle.BestWelfare(FairnessProperty.Ef1) is not null;
        Assert.Equal(isPossible ? DivisionStatus.Optimal : DivisionStatus.Infeasible, division.Status);
        if (isPossible && !division.Instance.Constraints.Kinds.HasFlag(ConstraintKinds.Money))
        {
            Assert.Equal(
                oracle.TradeOff()[0],
                (oracle.Terms.GreatestEnvy(Definitions.Masks(division.Allocation!)), division.Audit!.WelfareLessPenalty));
        }
        else if (oracle.BestWelfare(FairnessProperty.EnvyFree) is { } envyFree)
        {
            Assert.Equal((0, envyFree), (division.Audit!.GreatestEnvy, division.Audit.WelfareLessPenalty));
        }

        Assert.Equal(isPossible ? division.Audit!.GreatestEnvy : null, division.GreatestEnvyBound);
    }

    private static void Nash(Division division, BruteForce oracle)
    {
        Definitions terms = oracle.Terms;
        Rational[] best = Best(division, oracle, NashScore(terms));
        Assert.Equal(best[0], division.Objective?.PositiveAgents ?? -1);
        VerifyObjective(division, "nash_product", best[1]);
    }

    private static Func<int[], Rational[]> NashScore(Definitions terms) => bundles =>
    {
        (int positive, BigInteger top, BigInteger bottom) = (0, 1, 1);
        foreach (int agent in terms.Agents)
        {
            if (terms.WithHeadStart(agent, bundles[agent]) is { Sign: > 0 } value)
            {
                positive++;
                top *= BigInteger.Pow(value.Numerator, (int)terms.Weights[agent]);
                bottom *= BigInteger.Pow(value.Denominator, (int)terms.Weights[agent]);
            }
        }

        return [positive, new(top, bottom)];
    };

    private static void Leximin(Division division, BruteForce oracle) =>
        VerifyObjective(division, "lowest_value", Best(division, oracle, LeximinScore(oracle.Terms))[0]);

    private static Func<int[], Rational[]> LeximinScore(Definitions terms)
    {
        Rational[][] perEntitlement = Fractions(terms, terms.Constraints.Entitlement);
        return bundles => [.. bundles.Select((bundle, agent) => perEntitlement[agent][bundle]).Order()];
    }

    private static void MaximinFraction(Division division, BruteForce oracle)
    {
        Rational[] shares = SharesOf(division.Instance);
        VerifyObjective(division, "maximin_fraction", Best(division, oracle, MaximinScore(oracle.Terms, shares))[0]);
        Assert.Equal(shares.Select(share => (share, share)), division.Objective?.Shares?.Select(share => (share.AtLeast, share.AtMost)));
    }

    private static Rational[] SharesOf(Instance instance) => new BruteForce(instance.WithConstraints(table =>
    {
        Array.Clear(table.Pins);
        table.MinCopies.Clear();
        table.MinValues.Clear();
    })).MaximinShares();

    private static Func<int[], Rational[]> MaximinScore(Definitions terms, Rational[] shares)
    {
        int[] owed = [.. terms.Agents.Where(agent => shares[agent].Sign > 0)];
        Rational[][] fractions = Fractions(terms, agent => shares[agent].Sign > 0 ? shares[agent] : 1);
        return bundles => [owed.Length == 0 ? 1 : owed.Min(agent => fractions[agent][bundles[agent]])];
    }

    private static Rational[][] Fractions(Definitions terms, Func<int, Rational> divisor) =>
        [.. terms.Agents.Select(agent => Enumerable.Range(0, terms.AllItems + 1)
            .Select(bundle => terms.WithHeadStart(agent, bundle) / divisor(agent)).ToArray())];

    /// <summary>The highest score of any feasible allocation, which the division's must equal.</summary>
    private static Rational[] Best(Division division, BruteForce oracle, Func<int[], Rational[]> score)
    {
        Assert.Equal(DivisionStatus.Optimal, division.Status);
        Rational[] best = oracle.Feasible.Select(score).Max(Lexicographic)!;
        Assert.Equal(best, score(Definitions.Masks(division.Allocation!)));
        return best;
    }

    private static void VerifyObjective(Division division, string id, Rational value)
    {
        Assert.NotNull(division.Objective);
        Assert.Equal(id, division.Objective.Id);
        Assert.Equal(value, division.Objective.Value);
        Assert.Equal(value, division.Objective.UpperBound);
    }
}
