using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

public class MoneyTests
{
    [Theory]
    [InlineData("1 0 3 | 3 1 1 | 1 2 1", 3, "2 | 0 | 1", "-4/3 -4/3 -1/3")]
    [InlineData("0 70 30 | 40 0 60 | 90 10 0", 100, "1 | 2 | 0", "-30 -20 -50")]
    public void RentIsSharedAsPublished(string values, int rent, string rooms, string money)
    {
        Division division = Rule.BestEf1.Run(Grid(values).With(builder =>
        {
            builder.SetCash(-rent);
            Array.ForEach([0, 1, 2], agent => builder.SetMinItems(agent, 1).SetMaxItems(agent, 1));
        }));

        Assert.Equal((rooms, money), (division.Allocation.Show(), string.Join(' ', division.Allocation!.Money!)));
    }

    [Fact]
    public void CashLetsOneAgentTakeEveryItem()
    {
        Division division = Rule.BestEf1.Run(Grid("100 12 11 | 90 10 10").With(builder => builder.SetCash(30)));

        Assert.Equal(("0 1 2 | ", "0 30"), (division.Allocation.Show(), string.Join(' ', division.Allocation!.Money!)));
    }

    [Fact]
    public void WithUnlimitedPaymentsEveryoneEndsWithAnEqualPartOfTheHighestWelfare() =>
        Seeded.ForEach(200, random => RandomInstances.NotNormalized(random, random.Next(2, 7), random.Next(1, 15)), (plain, random) =>
        {
            int[] agents = [.. Enumerable.Range(0, plain.Agents.Count)];
            int cash = random.Next(-50, 50);
            Division division =
                Rule.BestEf1.Run(plain.With(builder => Array.ForEach(agents, agent => builder.SetCash(cash).SetMaxPayment(agent, null))));

            Assert.Equal(division.MaxWelfare, division.Welfare);
            Assert.All(agents, agent =>
                Assert.Equal(
                    (division.Welfare + cash) / agents.Length, division.Audit!.ValueOf(agent) + division.Allocation!.Money![agent]));
        });

    [Fact]
    public void PinsThatLeaveNoSettledSharingGetOneThatIsEf1()
    {
        Division division = Rule.BestEf1.Run(Grid("100 5000 | 200 4000").With(builder =>
            builder.AddPin(0, 0).AddPin(1, 1).SetMaxPayment(0, null).SetMaxPayment(1, null)));
        Assert.Equal((DivisionStatus.Optimal, true, false), (division.Status, division.Audit!.Ef1.Holds, division.Audit.IsSettled));
    }

    [Fact]
    public void LeastEnvyDoesNotRewardALowLimitOnPayments()
    {
        Instance estate = Grid(
            "180000 9000 6000 3000 2500 5000 300 750.5 | 150000 12000 2500 3500 1000 11000 200 1200"
            + " | 165000 8000 4000 7000 4200 2000 900 600");
        Division division = Rule.LeastEnvy.Run(estate.With(builder =>
            builder.SetCash(15_000).SetMaxPayment(0, 20_000).SetMaxPayment(1, null).SetMaxPayment(2, null)));
        Assert.Equal((DivisionStatus.Optimal, 201_300), (division.Status, division.Welfare));
        Assert.Equal([2], division.Allocation!.Holders(0));
        Assert.Equal(0.01139, division.Audit!.GreatestEnvy.ToDouble(), 5);
    }

    [Fact]
    public void ABillAboveTheLimitsSaysByHowMuch()
    {
        Division division =
            Rule.BestEf1.Run(Grid("1 2 | 2 1").With(builder => builder.SetCash(-10).SetMaxPayment(0, 3).SetMaxPayment(1, 4)));

        Assert.Equal("The bill is 10 and people pay at most 7 in all. Raise their limits by 3 in all.", division.Reason);
    }

    [Fact]
    public void NormalisingRefusesMoney() =>
        Assert.Throws<InvalidInstanceException>(Grid("1 2 | 2 5").With(builder => builder.SetCash(3)).Normalize);

    [Fact]
    public void NoSharingOnAGridDoesBetterForTheWorstOff() => Seeded.ForEach(300, Tiny, instance =>
    {
        var terms = new Definitions(instance);
        Division division = Rule.BestEf1.Run(instance);
        if (division.Succeeded)
        {
            int[] bundles = Definitions.Masks(division.Allocation);
            Rational[] money = [.. division.Allocation.Money!];
            Rational[] Levels(Rational[] shared) =>
                [.. terms.Agents.Select(
                    agent => (division.Audit.ValueOf(agent) + shared[agent]) / instance.Constraints.Entitlement(agent)).Order()];
            bool isEnvyFree = terms.GreatestEnvy(bundles, money).Sign == 0;
            foreach (Rational[] other in FairSharings(terms, bundles)
                .Where(other => !division.Audit.IsSettled || terms.IsSettled(bundles, other)))
            {
                bool alsoEnvyFree = terms.GreatestEnvy(bundles, other).Sign == 0;
                Assert.True(isEnvyFree || !alsoEnvyFree);
                Assert.True(isEnvyFree != alsoEnvyFree || Levels(money).AsSpan().SequenceCompareTo(Levels(other)) >= 0);
            }
        }
    });

    [Fact]
    public void NoAllocationWithASharingOnAGridBeatsLeastEnvy()
    {
        int envious = 0;
        Seeded.ForEach(150, Tiny, instance =>
        {
            var oracle = new BruteForce(instance);
            Division division = Rule.LeastEnvy.Run(instance);
            if (division.Succeeded)
            {
                Rational envy = oracle.Terms.GreatestEnvy(Definitions.Masks(division.Allocation), [.. division.Allocation.Money!]);
                envious += envy.Sign;
                Assert.All(oracle.Feasible, bundles => Assert.All(FairSharings(oracle.Terms, bundles), money => Assert.True(
                    (oracle.Terms.GreatestEnvy(bundles, money), -oracle.Terms.Exact(oracle.Terms.Welfare(bundles)))
                        .CompareTo((envy, -division.Welfare.Value)) >= 0)));
            }
        });

        Assert.True(envious > 20, $"Only {envious} results had any envy.");
    }

    /// <summary>Three agents and three items, with little enough money to try every sharing in halves.</summary>
    private static Instance Tiny(Random random)
    {
        int lowest = random.Next(3) == 0 ? -6 : 0;
        Rational[][] rows =
            [.. Enumerable.Range(0, 3).Select(_ => new Rational[] { random.Next(lowest, 30), random.Next(lowest, 9), random.Next(1, 5) })];
        InstanceBuilder builder = RandomInstances.Builder(["a", "b", "c"], ["x", "y", "z"], rows).SetCash(random.Next(1, 5));
        Array.ForEach([0, 1, 2], agent => builder.SetMaxPayment(agent, random.Next(3) == 0 ? random.Next(3) : 0));
        return builder.SetEntitlement(0, random.Next(4) == 0 ? 2 : 1).Build();
    }

    private static IEnumerable<Rational[]> FairSharings(Definitions terms, int[] bundles)
    {
        Rational[] lowest = Array.ConvertAll(terms.Agents, agent => -terms.Constraints.MaxPayment(agent)!.Value);
        int halves = (int)((terms.Constraints.Cash - lowest[0] - lowest[1] - lowest[2]) * 2).Numerator;
        return from first in Enumerable.Range(0, halves + 1)
               from second in Enumerable.Range(0, halves - first + 1)
               let money =
                   new[] { first, second, halves - first - second }.Select((part, agent) => lowest[agent] + new Rational(part, 2)).ToArray()
               where !terms.Failures(FairnessProperty.Ef1, bundles, money).Any()
               select money;
    }
}
