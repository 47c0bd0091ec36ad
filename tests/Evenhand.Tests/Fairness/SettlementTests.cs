using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Fairness;

public class SettlementTests
{
    [Fact]
    public void RentGoesToTheBillInCentsThatAddUp()
    {
        Instance instance = Grid("1 0 3 | 3 1 1 | 1 2 1").With(builder => builder.SetCash(-3));
        Audit audit = Audit.Of(instance.Allocate("2 | 0 | 1").WithMoney([new(-4, 3), new(-4, 3), new(-1, 3)]));
        Assert.Equal(FairnessGrade.EnvyFree, audit.Grade);
        Assert.Equal("0>:4/3 1>:4/3 2>:1/3", Show(audit.Settle()));

        // All three remainders are equal, so the odd cent is drawn.
        Rational[] roundedUp = [-1.33m, -1.33m, -0.33m];
        Assert.Equal([-0.01m, 0, 0], audit.SettleInCents().Money.Zip(roundedUp, (paid, nearest) => paid - nearest).Order());
    }

    [Fact]
    public void SetsThatBalanceSettleAmongThemselves() => Assert.Equal(4, new Settlement([-7, -6, 5, 2, 3, 3]).Transfers.Count);

    [Fact]
    public void AmountsStayExactWhereCentsWouldPassALimit()
    {
        Rational third = new(1, 3);
        Instance instance = Grid("1 | 1 | 1")
            .With(builder => builder.SetCash(-1).SetMaxPayment(0, third).SetMaxPayment(1, third).SetMaxPayment(2, third));
        Rational[] money = [-third, -third, -third];
        Assert.Equal(money, Audit.Of(instance.Allocate("0 | |").WithMoney(money)).SettleInCents().Money);
    }

    [Fact]
    public void TransfersLeaveEveryoneWithHerMoney() => Seeded.ForEach(300, PeopleOnly, (instance, random) =>
    {
        // The last agent has no limit, and makes the total a whole number.
        Rational[] money = [.. instance.Agents.Select(_ => new Rational(random.Next(-9, 10), random.Next(1, 8)))];
        int cash = random.Next(-2, 3);
        money[^1] += cash - money.Aggregate((sum, amount) => sum + amount);
        InstanceBuilder builder = instance.ToBuilder().SetCash(cash);
        for (int agent = 0; agent < money.Length; agent++)
        {
            builder.SetMaxPayment(agent, agent < money.Length - 1 ? Rational.Max(0, -money[agent]) : null);
        }

        var allocation = Allocation.Create(builder.Build(), money.Select(_ => Array.Empty<int>()));
        Audit audit = Audit.Of(allocation.WithMoney(money));
        Assert.Equal(money, audit.Settle().Money);
        Assert.All(audit.SettleInCents().Money, amount => Assert.True((amount * 100).IsInteger));
        foreach (Settlement settlement in new[] { audit.Settle(), audit.SettleInCents() })
        {
            Assert.Empty(Audit.Of(allocation.WithMoney(settlement.Money)).Violations);
            Assert.InRange(settlement.Transfers.Count, 0, money.Length);
            Assert.All(settlement.Transfers, transfer => Assert.Equal(1, transfer.Amount.Sign));
            Rational Net(int agent) => settlement.Transfers.Aggregate((Rational)0, (sum, transfer) =>
                transfer.Payee == agent ? sum + transfer.Amount : transfer.Payer == agent ? sum - transfer.Amount : sum);
            Assert.Equal(settlement.Money, money.Select((_, agent) => Net(agent)));
        }
    });

    private static Instance PeopleOnly(Random random) => RandomInstances.Builder(random.Next(1, 20), 0).Build();

    private static string Show(Settlement settlement) =>
        string.Join(' ', settlement.Transfers.Select(transfer => $"{transfer.Payer}>{transfer.Payee}:{transfer.Amount}"));
}
